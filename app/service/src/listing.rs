//! One page of a long list.

const PER_PAGE: usize = 50;

#[derive(Clone, Debug)]
pub struct Listing<T> {
    pub items: Vec<T>,
    /// From 1.
    pub page: usize,
    pub pages: usize,
    pub total: usize,
}

impl Listing<()> {
    /// The rows of the page nearest to the one asked for.
    pub(crate) fn rows(page: usize, total: usize) -> std::ops::Range<usize> {
        let start = (page.clamp(1, total.div_ceil(PER_PAGE).max(1)) - 1) * PER_PAGE;
        start..total.min(start + PER_PAGE)
    }
}

impl<T> Listing<T> {
    pub(crate) fn new(items: Vec<T>, page: usize, total: usize) -> Self {
        let pages = total.div_ceil(PER_PAGE).max(1);
        Self { items, page: page.clamp(1, pages), pages, total }
    }
}
