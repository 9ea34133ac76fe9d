//! A primal simplex for column generation: maximise c·x with A·x = b and x >= 0.
//!
//! Adding rows or columns and changing c all keep the last basis feasible, so each solve starts
//! where the one before ended. The inverse of the basis is dense, which suits a thousand rows, and
//! the entering column is the steepest edge. No bound rests on this code: it only suggests prices.

use crate::work::Work;

/// Profits are about 1, so a smaller gain may be rounding.
const SMALLEST_GAIN: f64 = 1e-9;
/// Dividing by less would magnify the errors in the inverse.
const SMALLEST_PIVOT: f64 = 1e-7;
/// A value may fall this far below zero, if that allows a larger pivot.
const INFEASIBILITY: f64 = 1e-10;
/// A basic column that seems to gain this much shows that the inverse has drifted.
const DRIFT: f64 = 1e-6;
/// Multiplications on dense vectors that count as one unit of work.
const PRODUCTS_FOR_A_UNIT: usize = 4;
/// The rough cost of looking at a column, apart from its entries.
const WORK_FOR_A_COLUMN: usize = 4;
/// The rest of a pivot costs about as much as this many dense vectors.
const VECTORS_FOR_A_PIVOT: usize = 30;
/// A smaller entry of the inverse is rounding. Taking it for zero spares a column its update.
const SMALLEST_ENTRY: f64 = 1e-13;

pub(super) struct Column<T> {
    pub label: T,
    /// The column is `sign` in each of these rows, and twice that in a row named twice.
    rows: Box<[u32]>,
    sign: f64,
    pub profit: f64,
    /// The profit less the duals of the rows.
    gain: f64,
    /// The squared length of the edge along which it would enter.
    weight: f64,
    is_basic: bool,
}

impl<T> Column<T> {
    #[inline(always)]
    fn times(&self, by_row: &[f64]) -> f64 {
        self.sign * self.rows.iter().map(|&row| by_row[row as usize]).sum::<f64>()
    }
}

pub(super) struct Simplex<T> {
    pub columns: Vec<Column<T>>,
    /// For each position in the basis: its column, and that column's value.
    basis: Vec<usize>,
    values: Vec<f64>,
    /// For each row: its column of the inverse, its slack, its right side, and its dual.
    inverse: Vec<Vec<f64>>,
    slacks: Vec<usize>,
    limits: Vec<f64>,
    duals: Vec<f64>,
    /// For each row whose column of the inverse has a single entry, that entry's position.
    lone_entries: Vec<Option<usize>>,
}

impl<T> Simplex<T> {
    pub fn new() -> Self {
        Self {
            columns: Vec::new(),
            basis: Vec::new(),
            values: Vec::new(),
            inverse: Vec::new(),
            slacks: Vec::new(),
            limits: Vec::new(),
            duals: Vec::new(),
            lone_entries: Vec::new(),
        }
    }

    pub fn duals(&self) -> &[f64] {
        &self.duals
    }

    /// The basic columns, with their values.
    pub fn solution(&self) -> impl Iterator<Item = (&Column<T>, f64)> {
        self.basis.iter().zip(&self.values).map(|(&column, &value)| (&self.columns[column], value))
    }

    /// Adds a row that no column is in yet, and a slack for it. `limit` must not be negative.
    pub fn add_row(&mut self, limit: f64, slack: T) -> u32 {
        let row = self.limits.len();
        self.inverse.iter_mut().for_each(|column| column.push(0.0));
        self.inverse.push(unit_vector(row + 1, row, 1.0));
        self.lone_entries.push(Some(row));
        self.limits.push(limit);
        self.values.push(limit);
        self.duals.push(0.0);
        self.basis.push(self.columns.len());
        self.slacks.push(self.columns.len());
        let rows = [row as u32].into();
        let slack =
            Column { label: slack, rows, sign: 1.0, profit: 0.0, gain: 0.0, weight: 2.0, is_basic: true };
        self.columns.push(slack);
        row as u32
    }

    pub fn add_column(&mut self, label: T, rows: Box<[u32]>, sign: f64, profit: f64, work: &mut Work) {
        let mut column = Column { label, rows, sign, profit, gain: 0.0, weight: 0.0, is_basic: false };
        let edge = self.edge(&column);
        column.weight = 1.0 + dot(&edge, &edge);
        work.spend((edge.len() * (column.rows.len() + 2) / PRODUCTS_FOR_A_UNIT) as u64);
        self.columns.push(column);
    }

    /// Of the columns that are not basic and `may_go`, keeps only the `most` with the highest gain.
    pub fn prune(&mut self, most: usize, may_go: impl Fn(&T) -> bool) {
        let is_spare = |column: &Column<T>| !column.is_basic && may_go(&column.label);
        let mut gains: Vec<f64> = self.columns.iter().filter(|c| is_spare(c)).map(|c| c.gain).collect();
        if gains.len() <= most {
            return;
        }
        let cut = *gains.select_nth_unstable_by(most, |a, b| b.total_cmp(a)).1;
        let (mut new_index, mut kept) = (Vec::with_capacity(self.columns.len()), 0);
        self.columns.retain(|column| {
            let stays = !is_spare(column) || column.gain > cut;
            new_index.push(kept);
            kept += usize::from(stays);
            stays
        });
        self.basis.iter_mut().chain(&mut self.slacks).for_each(|column| *column = new_index[*column]);
    }

    /// Pivots until no column gains, and tells whether it got there before `work` ran out.
    pub fn solve(&mut self, work: &mut Work) -> bool {
        self.reprice(work);
        if self.solution().any(|(column, _)| column.gain.is_nan() || column.gain.abs() > DRIFT) {
            self.restart();
            self.reprice(work);
        }
        while let Some(entering) = self.steepest() {
            if work.is_used_up() {
                return false;
            }
            let edge = self.edge(&self.columns[entering]);
            match self.leaving(&edge) {
                Some(position) => self.pivot(entering, position, &edge, work),
                // Our programs are bounded, so only rounding made this column look good.
                None => self.columns[entering].gain = 0.0,
            }
        }
        true
    }

    fn reprice(&mut self, work: &mut Work) {
        let profits: Vec<f64> = self.solution().map(|(column, _)| column.profit).collect();
        self.duals = self.inverse.iter().map(|column| dot(column, &profits)).collect();
        self.columns.iter_mut().for_each(|column| column.gain = column.profit - column.times(&self.duals));
        work.spend(
            (profits.len().pow(2) / PRODUCTS_FOR_A_UNIT + WORK_FOR_A_COLUMN * self.columns.len()) as u64,
        );
    }

    fn restart(&mut self) {
        let rows = self.limits.len();
        self.inverse = (0..rows).map(|row| unit_vector(rows, row, 1.0)).collect();
        self.lone_entries = (0..rows).map(Some).collect();
        (self.basis, self.values) = (self.slacks.clone(), self.limits.clone());
        for column in &mut self.columns {
            (column.is_basic, column.weight) = (false, 1.0 + column.rows.len() as f64);
        }
        self.basis.iter().for_each(|&slack| self.columns[slack].is_basic = true);
    }

    fn steepest(&self) -> Option<usize> {
        let (mut best, mut slope) = (None, 0.0);
        for (index, column) in self.columns.iter().enumerate() {
            if column.gain > SMALLEST_GAIN
                && column.gain * column.gain > slope * column.weight
                && !column.is_basic
            {
                (best, slope) = (Some(index), column.gain * column.gain / column.weight);
            }
        }
        best
    }

    /// How fast each basic value falls as the column rises.
    fn edge(&self, column: &Column<T>) -> Vec<f64> {
        let mut edge = vec![0.0; self.basis.len()];
        column.rows.iter().for_each(|&row| add_multiple(&mut edge, column.sign, &self.inverse[row as usize]));
        edge
    }

    /// Of the values that reach zero first or nearly so, the one with the largest pivot.
    fn leaving(&self, edge: &[f64]) -> Option<usize> {
        let falling = || (0..edge.len()).filter(|&position| edge[position] > SMALLEST_PIVOT);
        let longest = falling().map(|at| (self.values[at] + INFEASIBILITY) / edge[at]).reduce(f64::min)?;
        falling()
            .filter(|&at| self.values[at] <= longest * edge[at])
            .max_by(|&a, &b| edge[a].total_cmp(&edge[b]))
    }

    fn pivot(&mut self, entering: usize, position: usize, edge: &[f64], work: &mut Work) {
        let (rows, pivot) = (edge.len(), edge[position]);
        // For each row: its entry in the pivot row of the new inverse, and its old column times the edge.
        let mut factors = Vec::with_capacity(rows);
        let mut dense = 0;
        for (column, lone) in self.inverse.iter_mut().zip(&mut self.lone_entries) {
            let factor = column[position] / pivot;
            factors.push([factor, lone.map_or_else(|| dot(column, edge), |at| column[at] * edge[at])]);
            dense += usize::from(lone.is_none());
            if factor.abs() > SMALLEST_ENTRY {
                add_multiple(column, -factor, edge);
                column[position] = factor;
                *lone = None;
                dense += 1;
            } else {
                column[position] = 0.0;
            }
        }
        if let [row] = *self.columns[entering].rows {
            self.inverse[row as usize] = unit_vector(rows, position, self.columns[entering].sign);
            self.lone_entries[row as usize] = Some(position);
        }

        let step = self.values[position] / pivot;
        add_multiple(&mut self.values, -step, edge);
        self.values[position] = step;
        self.values.iter_mut().for_each(|value| *value = value.max(0.0));

        let (gain, weight) = (self.columns[entering].gain, 1.0 + dot(edge, edge));
        self.duals.iter_mut().zip(&factors).for_each(|(dual, factor)| *dual += gain * factor[0]);
        let entries = self.update_columns(&factors, gain, weight);
        let leaving = &mut self.columns[std::mem::replace(&mut self.basis[position], entering)];
        (leaving.is_basic, leaving.gain, leaving.weight) = (false, -gain / pivot, weight / (pivot * pivot));
        (self.columns[entering].is_basic, self.columns[entering].gain) = (true, 0.0);
        work.spend(((dense + VECTORS_FOR_A_PIVOT) * rows / PRODUCTS_FOR_A_UNIT + entries) as u64);
    }

    /// Brings the gains and weights up to date after a pivot, and counts the entries looked at.
    fn update_columns(&mut self, factors: &[[f64; 2]], gain: f64, weight: f64) -> usize {
        let mut entries = 0;
        for column in self.columns.iter_mut().filter(|column| !column.is_basic) {
            let by_row = column.rows.iter().map(|&row| factors[row as usize]);
            let sums = by_row.fold([0.0; 2], |sums, terms| [sums[0] + terms[0], sums[1] + terms[1]]);
            let [ratio, overlap] = sums.map(|sum| sum * column.sign);
            column.gain -= gain * ratio;
            let (updated, least) =
                (column.weight + ratio * (ratio * weight - 2.0 * overlap), 1.0 + ratio * ratio);
            column.weight = if updated > least { updated } else { least };
            entries += column.rows.len() + WORK_FOR_A_COLUMN;
        }
        entries
    }
}

fn unit_vector(length: usize, position: usize, entry: f64) -> Vec<f64> {
    let mut vector = vec![0.0; length];
    vector[position] = entry;
    vector
}

fn add_multiple(sum: &mut [f64], factor: f64, terms: &[f64]) {
    sum.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
}

/// Eight running sums let the compiler use vector instructions, with one result on every target.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        (0..8).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
