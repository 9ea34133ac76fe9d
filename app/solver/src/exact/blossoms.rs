//! A matching's *blossoms*: odd cycles, nested in each other, that a search treats as one vertex.
//!
//! All of a blossom is matched within it, except its *base*. Any of its vertices can be made the
//! base, by flipping the edges on the even way round.

/// An edge, from one vertex to another.
pub(super) type Link = (usize, usize);

/// A vertex or a blossom.
#[derive(Default)]
pub(super) struct Node {
    parent: Option<usize>,
    pub base: usize,
    /// The cycle, from the child with the base. A vertex has none.
    pub children: Vec<usize>,
    /// From each child to the next. Those at odd positions are matched.
    links: Vec<Link>,
}

pub(super) struct Blossoms {
    pub mates: Vec<Option<usize>>,
    /// The vertices, then room for as many blossoms.
    pub nodes: Vec<Node>,
    /// For each vertex, the largest node around it.
    pub outermost: Vec<usize>,
    unused: Vec<usize>,
}

impl Blossoms {
    pub fn new(vertices: usize) -> Self {
        Self {
            mates: vec![None; vertices],
            nodes: (0..2 * vertices).map(|base| Node { base, ..Node::default() }).collect(),
            outermost: (0..vertices).collect(),
            unused: (vertices..2 * vertices).collect(),
        }
    }

    pub fn vertices_in(&self, node: usize) -> Vec<usize> {
        let (mut vertices, mut open) = (Vec::new(), vec![node]);
        while let Some(node) = open.pop() {
            open.extend(&self.nodes[node].children);
            vertices.extend((node < self.mates.len()).then_some(node));
        }
        vertices
    }

    /// The matched edge that leaves a node, if one does.
    pub fn stem(&self, node: usize) -> Option<Link> {
        let base = self.nodes[node].base;
        Some((base, self.mates[base]?))
    }

    /// Makes a blossom of a cycle of links that starts and ends in the node with the base.
    pub fn form(&mut self, links: Vec<Link>) -> usize {
        let blossom = self.unused.pop().expect("there are fewer blossoms than vertices");
        let children: Vec<usize> = links.iter().map(|link| self.outermost[link.0]).collect();
        children.iter().for_each(|&child| self.nodes[child].parent = Some(blossom));
        self.nodes[blossom] = Node { parent: None, base: self.nodes[children[0]].base, children, links };
        self.mark_outermost(blossom);
        blossom
    }

    pub fn dissolve(&mut self, blossom: usize) {
        for child in std::mem::take(&mut self.nodes[blossom]).children {
            self.nodes[child].parent = None;
            self.mark_outermost(child);
        }
        self.unused.push(blossom);
    }

    fn mark_outermost(&mut self, node: usize) {
        self.vertices_in(node).into_iter().for_each(|vertex| self.outermost[vertex] = node);
    }

    /// The unmatched links on the even way from the child with `vertex` to the one with the base.
    pub fn way_to_base(&self, blossom: usize, vertex: usize) -> Vec<Link> {
        let (start, links) = (self.position_of(blossom, vertex), &self.nodes[blossom].links);
        if start % 2 == 1 {
            links[start + 1..].iter().step_by(2).copied().collect()
        } else {
            links[..start].iter().step_by(2).rev().map(|&(from, to)| (to, from)).collect()
        }
    }

    fn position_of(&self, blossom: usize, vertex: usize) -> usize {
        let child = self.child_with(blossom, vertex);
        self.nodes[blossom].children.iter().take_while(|&&other| other != child).count()
    }

    fn child_with(&self, blossom: usize, vertex: usize) -> usize {
        let around = std::iter::successors(Some(vertex), |&node| self.nodes[node].parent);
        around.take_while(|&node| node != blossom).last().unwrap_or(vertex)
    }

    /// Matches `vertex` to `mate`, who is outside `node`, and the rest of the node among itself.
    pub fn rematch(&mut self, node: usize, (vertex, mate): Link) {
        if node == vertex {
            self.mates[vertex] = Some(mate);
            return;
        }
        self.rematch(self.child_with(node, vertex), (vertex, mate));
        for (from, to) in self.way_to_base(node, vertex) {
            self.rematch(self.child_with(node, from), (from, to));
            self.rematch(self.child_with(node, to), (to, from));
        }
        let start = self.position_of(node, vertex);
        let blossom = &mut self.nodes[node];
        blossom.children.rotate_left(start);
        blossom.links.rotate_left(start);
        blossom.base = vertex;
    }
}
