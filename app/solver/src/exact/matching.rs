//! The heaviest matching with a given number of edges in a complete graph, by Edmonds's method.
//!
//! Each vertex and blossom has a dual, and an edge whose ends' duals add up to twice its weight is
//! *tight*. Trees of tight edges grow from all unmatched vertices until two meet, which adds an
//! edge. The unmatched all keep the same, lowest dual, so each matching on the way is the heaviest
//! of its size. Matching libraries do not offer to stop there.

use super::blossoms::{Blossoms, Link};

/// A node's place in the trees.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    Unreached,
    /// An even number of edges from its root.
    Outer,
    /// With the unmatched link that leads towards its root.
    Inner(Link),
}

#[derive(Clone, Copy)]
enum Event {
    /// An edge from some vertex to an outer one is tight.
    Tight(Link),
    /// The dual of an inner blossom is zero.
    Spent(usize),
}

pub(super) struct Matching {
    weights: Vec<Vec<i64>>,
    blossoms: Blossoms,
    /// For each node.
    duals: Vec<i64>,
    labels: Vec<Label>,
    /// For each vertex, the outer vertex with the least slack to it, and that edge's weight.
    nearest: Vec<Option<(usize, i64)>>,
}

impl Matching {
    pub fn new(weights: Vec<Vec<i64>>) -> Self {
        let vertices = weights.len();
        Self {
            weights,
            blossoms: Blossoms::new(vertices),
            // The first shift raises the vertices' duals until no edge has negative slack.
            duals: vec![0; 2 * vertices],
            labels: vec![Label::Unreached; 2 * vertices],
            nearest: vec![None; vertices],
        }
    }

    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> {
        let mates = self.blossoms.mates.iter().enumerate();
        mates.filter_map(|(vertex, mate)| mate.filter(|&mate| vertex < mate).map(|mate| [vertex, mate]))
    }

    /// Becomes the heaviest matching with one more edge, unless it is complete.
    pub fn add_edge(&mut self) {
        self.labels.fill(Label::Unreached);
        self.nearest.fill(None);
        for vertex in 0..self.weights.len() {
            if self.blossoms.mates[vertex].is_none() {
                self.make_outer(self.blossoms.outermost[vertex]);
            }
        }
        while let Some((shift, event)) = self.next_event() {
            self.shift_duals(shift);
            match event {
                Event::Spent(blossom) => self.open(blossom),
                Event::Tight(link) if self.label_at(link.0) == Label::Unreached => self.grow(link),
                Event::Tight((a, b)) => {
                    let (from_a, from_b) = (self.way_to_root(a), self.way_to_root(b));
                    if self.root(a, &from_a) != self.root(b, &from_b) {
                        return self.augment((a, b), &from_a, &from_b);
                    }
                    self.shrink((a, b), from_a, from_b);
                }
            }
        }
    }

    fn label_at(&self, vertex: usize) -> Label {
        self.labels[self.blossoms.outermost[vertex]]
    }

    fn make_outer(&mut self, node: usize) {
        self.labels[node] = Label::Outer;
        for outer in self.blossoms.vertices_in(node) {
            let edges = self.nearest.iter_mut().zip(&self.weights[outer]).zip(&self.blossoms.outermost);
            for ((nearest, &weight), &around) in edges {
                let slack = |(vertex, weight): (usize, i64)| self.duals[vertex] - 2 * weight;
                if around != node && nearest.is_none_or(|known| slack((outer, weight)) < slack(known)) {
                    *nearest = Some((outer, weight));
                }
            }
        }
    }

    /// What happens first as the outer duals fall and the inner ones rise, and after how much.
    fn next_event(&self) -> Option<(i64, Event)> {
        let at_vertex = |vertex: usize| {
            let node = self.blossoms.outermost[vertex];
            if let Label::Inner(_) = self.labels[node] {
                return (node != vertex).then(|| (self.duals[node], Event::Spent(node)));
            }
            let (outer, weight) = self.nearest[vertex]?;
            let slack = self.duals[vertex] + self.duals[outer] - 2 * weight;
            // All duals in the trees are odd or all even, so halving is exact.
            let shift = if self.labels[node] == Label::Outer { slack / 2 } else { slack };
            Some((shift, Event::Tight((vertex, outer))))
        };
        // Among ties, an edge between outer vertices ends the search soonest.
        let is_detour = |event| !matches!(event, Event::Tight((at, _)) if self.label_at(at) == Label::Outer);
        (0..self.weights.len()).filter_map(at_vertex).min_by_key(|&(shift, event)| (shift, is_detour(event)))
    }

    fn shift_duals(&mut self, shift: i64) {
        for (vertex, &node) in self.blossoms.outermost.iter().enumerate() {
            let change = match self.labels[node] {
                Label::Unreached => continue,
                Label::Outer => -shift,
                Label::Inner(_) => shift,
            };
            self.duals[vertex] += change;
            if node != vertex && self.blossoms.nodes[node].base == vertex {
                self.duals[node] -= change;
            }
        }
    }

    fn grow(&mut self, link: Link) {
        let node = self.blossoms.outermost[link.0];
        self.labels[node] = Label::Inner(link);
        if let Some((_, mate)) = self.blossoms.stem(node) {
            self.make_outer(self.blossoms.outermost[mate]);
        }
    }

    /// From an outer vertex: a matched link, an unmatched one, and so on.
    fn way_to_root(&self, vertex: usize) -> Vec<Link> {
        let upwards = |vertex: usize| match self.label_at(vertex) {
            Label::Inner(link) => Some(link),
            _ => self.blossoms.stem(self.blossoms.outermost[vertex]),
        };
        std::iter::successors(upwards(vertex), |link| upwards(link.1)).collect()
    }

    fn root(&self, start: usize, way: &[Link]) -> usize {
        self.blossoms.outermost[way.last().map_or(start, |link| link.1)]
    }

    fn augment(&mut self, bridge: Link, from_a: &[Link], from_b: &[Link]) {
        let unmatched = [from_a, from_b].into_iter().flat_map(|way| way.iter().skip(1).step_by(2));
        for &(a, b) in unmatched.chain([&bridge]) {
            self.blossoms.rematch(self.blossoms.outermost[a], (a, b));
            self.blossoms.rematch(self.blossoms.outermost[b], (b, a));
        }
    }

    /// Makes an outer blossom of the cycle that `bridge` closes.
    fn shrink(&mut self, bridge: Link, mut from_a: Vec<Link>, mut from_b: Vec<Link>) {
        while !from_a.is_empty() && from_a.last() == from_b.last() {
            from_a.pop();
            from_b.pop();
        }
        let down_to_a = from_a.into_iter().rev().map(|(from, to)| (to, from));
        let links: Vec<Link> = down_to_a.chain([bridge]).chain(from_b).collect();
        for &(vertex, _) in &links {
            if self.label_at(vertex) != Label::Outer {
                self.make_outer(self.blossoms.outermost[vertex]);
            }
        }
        let blossom = self.blossoms.form(links);
        (self.labels[blossom], self.duals[blossom]) = (Label::Outer, 0);
        for vertex in self.blossoms.vertices_in(blossom) {
            if self.nearest[vertex].is_some_and(|(outer, _)| self.blossoms.outermost[outer] == blossom) {
                let outside = self.weights[vertex].iter().copied().enumerate().filter(|&(other, _)| {
                    self.blossoms.outermost[other] != blossom && self.label_at(other) == Label::Outer
                });
                self.nearest[vertex] = outside.min_by_key(|&(outer, weight)| self.duals[outer] - 2 * weight);
            }
        }
    }

    /// Dissolves an inner blossom. The tree then runs along the even way to its base.
    fn open(&mut self, blossom: usize) {
        let Label::Inner(entrance) = self.labels[blossom] else { return };
        let way = self.blossoms.way_to_base(blossom, entrance.0);
        self.blossoms.nodes[blossom].children.iter().for_each(|&child| self.labels[child] = Label::Unreached);
        self.blossoms.dissolve(blossom);
        self.labels[self.blossoms.outermost[entrance.0]] = Label::Inner(entrance);
        for (from, to) in way {
            self.make_outer(self.blossoms.outermost[from]);
            self.labels[self.blossoms.outermost[to]] = Label::Inner((to, from));
        }
    }
}
