//! A mixed-integer linear program that maximises, and its text in the LP file format.

use std::fmt::{self, Display, Formatter};

/// Some readers refuse lines of more than 255 characters.
const TERMS_ON_A_LINE: usize = 4;

/// A variable's position, and its coefficient.
pub(super) type Term = (usize, f64);

#[derive(Debug, Clone)]
pub(super) struct Variable {
    pub name: String,
    pub lowest: f64,
    pub highest: f64,
    pub is_whole: bool,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Limit {
    AtMost(f64),
    AtLeast(f64),
    Exactly(f64),
}

#[derive(Debug, Clone)]
pub(super) struct Row {
    name: String,
    pub terms: Vec<Term>,
    pub limit: Limit,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Program {
    pub variables: Vec<Variable>,
    pub rows: Vec<Row>,
    /// The objective is the sum of these variables, times `scale`.
    pub objective: Vec<usize>,
    pub scale: f64,
}

impl Program {
    pub fn count(&mut self, name: String, most: usize) -> usize {
        self.variables.push(Variable { name, lowest: 0.0, highest: most as f64, is_whole: true });
        self.variables.len() - 1
    }

    pub fn real(&mut self, name: String, lowest: f64, highest: f64) -> usize {
        self.variables.push(Variable { name, lowest, highest, is_whole: false });
        self.variables.len() - 1
    }

    pub fn require(&mut self, name: String, terms: impl IntoIterator<Item = Term>, limit: Limit) {
        let terms = terms.into_iter().filter(|term| term.1 != 0.0).collect();
        self.rows.push(Row { name, terms, limit });
    }

    fn write_sum(&self, out: &mut Formatter, terms: impl Iterator<Item = Term>) -> fmt::Result {
        for (index, (variable, factor)) in terms.enumerate() {
            let line_break = if index > 0 && index % TERMS_ON_A_LINE == 0 { "\n  " } else { "" };
            let sign = if factor < 0.0 { '-' } else { '+' };
            write!(out, "{line_break} {sign} {:?} {}", factor.abs(), self.variables[variable].name)?;
        }
        Ok(())
    }
}

impl Display for Program {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "Maximize\n welfare:")?;
        self.write_sum(out, self.objective.iter().map(|&variable| (variable, self.scale)))?;
        writeln!(out, "\nSubject To")?;
        for row in &self.rows {
            write!(out, " {}:", row.name)?;
            self.write_sum(out, row.terms.iter().copied())?;
            match row.limit {
                Limit::AtMost(limit) => writeln!(out, " <= {limit}")?,
                Limit::AtLeast(limit) => writeln!(out, " >= {limit}")?,
                Limit::Exactly(limit) => writeln!(out, " = {limit}")?,
            }
        }
        writeln!(out, "Bounds")?;
        for Variable { name, lowest, highest, .. } in &self.variables {
            writeln!(out, " {lowest:?} <= {name} <= {highest:?}")?;
        }
        writeln!(out, "General")?;
        for variable in self.variables.iter().filter(|variable| variable.is_whole) {
            writeln!(out, " {}", variable.name)?;
        }
        writeln!(out, "End")
    }
}
