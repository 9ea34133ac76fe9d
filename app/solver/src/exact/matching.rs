//! The heaviest matching with a given number of edges in a complete graph, by Edmonds's method.
//!
//! Each vertex and blossom has a dual, and an edge whose ends' duals add up to twice its weight is
//! *tight*. Trees of tight edges grow from all unmatched vertices until two meet, which adds an
//! edge. The unmatched all keep the same, lowest dual, so each matching on the way is the heaviest
//! of its size. Matching libraries do not offer to stop there.

use super::blossoms::{Blossoms, Link};

/// The vertex at one end of an edge, and the edge's weight.
type End = (usize, i64);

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
    /// For each vertex, the outer vertex with the least slack to it.
    nearest: Vec<Option<End>>,
    /// For each blossom formed for this edge, and each vertex: the member with the least slack to it.
    closest: Vec<Vec<Option<End>>>,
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
            closest: vec![Vec::new(); 2 * vertices],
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
        self.closest.fill(Vec::new());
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
                if around != node {
                    keep_tighter(&self.duals, nearest, (outer, weight));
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
        self.gather_closest(blossom);

        // Of the edges from the blossom to other outer vertices, only the tightest is needed.
        let edges = self.closest[blossom].iter().enumerate().filter_map(|(outer, end)| {
            let is_outside =
                self.blossoms.outermost[outer] != blossom && self.label_at(outer) == Label::Outer;
            end.filter(|_| is_outside).map(|end| (outer, end))
        });
        let tightest = edges.min_by_key(|&(outer, end)| self.duals[outer] + slack_at(&self.duals, end));
        self.blossoms.vertices_in(blossom).into_iter().for_each(|member| self.nearest[member] = None);
        if let Some((outer, (member, weight))) = tightest {
            self.nearest[member] = Some((outer, weight));
        }
    }

    /// Reusing the children's lists looks at each edge once, however often blossoms merge.
    fn gather_closest(&mut self, blossom: usize) {
        let mut closest = vec![None; self.weights.len()];
        for &child in &self.blossoms.nodes[blossom].children {
            let known = std::mem::take(&mut self.closest[child]);
            let members = if known.is_empty() { self.blossoms.vertices_in(child) } else { Vec::new() };
            for member in members {
                let edges = closest.iter_mut().zip(&self.weights[member]);
                edges.for_each(|(best, &weight)| keep_tighter(&self.duals, best, (member, weight)));
            }
            let edges = closest.iter_mut().zip(known.into_iter().flatten());
            edges.for_each(|(best, end)| keep_tighter(&self.duals, best, end));
        }
        self.closest[blossom] = closest;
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

/// An edge's slack, less the dual at its other end.
fn slack_at(duals: &[i64], (vertex, weight): End) -> i64 {
    duals[vertex] - 2 * weight
}

fn keep_tighter(duals: &[i64], best: &mut Option<End>, offered: End) {
    if best.is_none_or(|known| slack_at(duals, offered) < slack_at(duals, known)) {
        *best = Some(offered);
    }
}
