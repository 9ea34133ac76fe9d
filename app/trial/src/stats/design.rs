//! The matrix of a regression: an intercept, the arm, and the covariates.

use std::borrow::Cow;
use std::collections::BTreeSet;

use nalgebra::{DMatrix, DVector};

use super::Summary;
use crate::{Arm, ByArm, Estimated, MAX_TERMS, Reason, Values};

/// The column of the arm.
pub(super) const TREATMENT: usize = 1;

/// A column of which the earlier ones leave less than this share unexplained is collinear, as in R.
const COLLINEARITY: f64 = 1e-7;

/// The people who may enter a model. `arms` and `clusters` cover everyone in the data.
#[derive(Clone, Copy)]
pub(crate) struct Sample<'a> {
    pub people: &'a [usize],
    pub arms: &'a [Arm],
    pub clusters: &'a [usize],
}

/// Has people in both arms, more rows than columns, full rank, and an outcome that varies.
pub(crate) struct Design {
    pub(super) y: DVector<f64>,
    /// Covariates are standardised, which leaves the arm's coefficient as it is.
    pub(super) x: DMatrix<f64>,
    /// The thin QR decomposition of `x`.
    pub(super) q: DMatrix<f64>,
    pub(super) r: DMatrix<f64>,
    pub(super) arms: Vec<Arm>,
    pub(super) clusters: Vec<usize>,
}

impl Design {
    /// Takes the people of `sample` who have the outcome and every covariate.
    pub fn new(
        sample: Sample,
        outcome: &[Option<f64>],
        covariates: &[(&str, Cow<Values>)],
    ) -> Estimated<Self> {
        let is_complete = |person| covariates.iter().all(|(_, values)| values.has(person));
        let observed = sample.people.iter().filter_map(|&person| Some((person, outcome[person]?)));
        let (people, y): (Vec<usize>, Vec<f64>) = observed.filter(|&(person, _)| is_complete(person)).unzip();
        let arms: Vec<Arm> = people.iter().map(|&person| sample.arms[person]).collect();
        if let Some(arm) = ByArm::from_fn(|arm| arms.contains(&arm)).arm_where(|present| !present) {
            return Err(Reason::EmptyArm { arm });
        }

        let terms = covariate_terms(&people, covariates)?;
        let (n, width) = (people.len(), 2 + terms.len());
        if n <= width {
            return Err(Reason::TooFewPeople { people: n, needed: width + 1 });
        }
        Summary::of(&y).if_varying().ok_or(Reason::NoVariation)?;
        let mut entries = vec![1.0; n];
        entries.extend(arms.iter().map(|&arm| f64::from(arm == Arm::Treatment)));
        for (name, values) in &terms {
            let collinear = || Reason::Collinear { column: (*name).to_owned() };
            let (mean, sd) = Summary::of(values).if_varying().ok_or_else(collinear)?;
            entries.extend(values.iter().map(|value| (value - mean) / sd));
        }

        let x = DMatrix::from_vec(n, width, entries);
        let (q, r) = x.clone().qr().unpack();
        let is_explained = |column: usize| r[(column, column)].abs() < COLLINEARITY * (n as f64).sqrt();
        if let Some((_, (name, _))) = (2..).zip(&terms).find(|&(column, _)| is_explained(column)) {
            return Err(Reason::Collinear { column: (*name).to_owned() });
        }
        let clusters = people.iter().map(|&person| sample.clusters[person]).collect();
        Ok(Self { y: DVector::from_vec(y), x, q, r, arms, clusters })
    }
}

fn covariate_terms<'a>(
    people: &[usize],
    covariates: &[(&'a str, Cow<Values>)],
) -> Estimated<Vec<(&'a str, Vec<f64>)>> {
    let mut terms = Vec::new();
    for &(name, ref values) in covariates {
        match &**values {
            Values::Numbers(numbers) => {
                terms.push((name, people.iter().filter_map(|&p| numbers[p]).collect()))
            }
            Values::Texts(texts) => {
                let texts: Vec<Option<String>> = people.iter().map(|&person| texts[person].clone()).collect();
                // The intercept stands for the first category.
                let others = indicators(&texts).skip(1).take(MAX_TERMS);
                terms.extend(others.map(|(_, indicator)| (name, indicator.into_iter().flatten().collect())));
            }
        }
        if 2 + terms.len() > MAX_TERMS {
            return Err(Reason::TooManyTerms { column: name.to_owned() });
        }
    }
    Ok(terms)
}

/// Each category in sorted order, with 1 for those in it and 0 for those in another.
pub(crate) fn indicators(
    texts: &[Option<String>],
) -> impl ExactSizeIterator<Item = (&String, Vec<Option<f64>>)> {
    let categories: BTreeSet<&String> = texts.iter().flatten().collect();
    categories.into_iter().map(move |category| {
        (category, texts.iter().map(|text| text.as_ref().map(|text| f64::from(text == category))).collect())
    })
}
