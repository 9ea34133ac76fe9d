//! Data and a plan that are known to fit: who is in which arm and cluster, and who came late.

use std::borrow::Cow;
use std::collections::BTreeMap;

use tables::fold;

use crate::plan::Role;
use crate::stats::Sample;
use crate::{Arm, ByArm, Dataset, Plan, PlanFault, PlanFaults, Values, Wave};

const USUAL_ARMS: ByArm<&[&str]> = ByArm {
    treatment: &["treatment", "tratamiento", "treated", "1", "true"],
    control: &["control", "0", "false"],
};
const YES: [&str; 5] = ["1", "true", "yes", "si", "verdadero"];
const NO: [&str; 4] = ["0", "false", "no", "falso"];

pub(super) struct Trial<'a> {
    pub plan: &'a Plan,
    data: &'a Dataset,
    pub arms: Vec<Arm>,
    pub clusters: Vec<usize>,
    everyone: Vec<usize>,
    /// Those who did not enrol late.
    first_cohort: Vec<usize>,
}

impl<'a> Trial<'a> {
    pub fn new(data: &'a Dataset, plan: &'a Plan) -> Result<Self, PlanFaults> {
        plan.check()?;
        plan.check_columns(data.names(), data.names())?;
        let misfits = plan.columns().into_iter().filter_map(|(column, role)| {
            let values = data.column(&column)?;
            match role {
                Role::Measure if values.numbers().is_none() => Some(PlanFault::NotNumeric { column }),
                Role::Assignment if !(0..data.people()).all(|person| values.has(person)) => {
                    Some(PlanFault::Incomplete { column })
                }
                _ => None,
            }
        });
        PlanFaults::unless_empty(misfits.collect())?;

        let texts = |column: &str| -> Vec<String> {
            let texts = data.column(column).map(Values::as_texts).unwrap_or_default();
            texts.iter().map(|text| text.clone().unwrap_or_default()).collect()
        };
        let everyone: Vec<usize> = (0..data.people()).collect();
        let clusters =
            plan.cluster.as_ref().map_or_else(|| everyone.clone(), |column| numbered(&texts(column)));
        let late = match &plan.late {
            Some(column) => yes_or_no(column, &texts(column))?,
            None => alone_among_groups(&clusters),
        };
        let first_cohort = everyone.iter().copied().filter(|&person| !late[person]).collect();
        Ok(Self { plan, data, arms: arms(plan, &texts(&plan.arm))?, clusters, everyone, first_cohort })
    }

    pub fn everyone(&self) -> Sample<'_> {
        Sample { people: &self.everyone, arms: &self.arms, clusters: &self.clusters }
    }

    /// `None` if nobody enrolled late.
    pub fn first_cohort(&self) -> Option<Sample<'_>> {
        let sample = Sample { people: &self.first_cohort, ..self.everyone() };
        (self.first_cohort.len() < self.everyone.len()).then_some(sample)
    }

    /// For an outcome or an item of the plan.
    pub fn measure(&self, name: &str, wave: Wave) -> &'a [Option<f64>] {
        let numbers = self.data.column(&wave.column(name)).and_then(Values::numbers);
        numbers.expect("the plan's measures were checked to be columns of numbers")
    }

    /// The plan's columns of these names, each once.
    pub fn covariates<'n>(
        &self,
        names: impl IntoIterator<Item = &'n String>,
    ) -> Vec<(&'n str, Cow<'a, Values>)> {
        let mut covariates: Vec<(&str, Cow<Values>)> = Vec::new();
        for (name, values) in names.into_iter().filter_map(|name| Some((name, self.data.column(name)?))) {
            if covariates.iter().all(|(listed, _)| listed != name) {
                let coded = || Cow::Owned(Values::Texts(values.as_texts().into_owned()));
                covariates.push((
                    name,
                    if self.plan.categorical.contains(name) { coded() } else { Cow::Borrowed(values) },
                ));
            }
        }
        covariates
    }

    /// The values that are not missing.
    pub fn by_arm(&self, values: &[Option<f64>]) -> ByArm<Vec<f64>> {
        let of = |arm| values.iter().zip(&self.arms).filter(move |(_, of)| **of == arm);
        ByArm::from_fn(|arm| of(arm).filter_map(|(value, _)| *value).collect())
    }

    pub fn count(&self, counts: impl Fn(usize) -> bool) -> ByArm<usize> {
        ByArm::from_fn(|arm| self.everyone.iter().filter(|&&p| self.arms[p] == arm && counts(p)).count())
    }
}

fn arms(plan: &Plan, texts: &[String]) -> Result<Vec<Arm>, PlanFault> {
    let chosen = ByArm { treatment: &plan.treatment, control: &plan.control };
    let names = ByArm::from_fn(|arm| match chosen.get(arm) {
        Some(name) => vec![code(name)],
        None => USUAL_ARMS.get(arm).iter().map(|&name| name.to_owned()).collect(),
    });
    if let Some(value) = names.treatment.iter().find(|name| names.control.contains(name)) {
        return Err(PlanFault::SameArms { value: value.clone() });
    }
    let arm = |value: &String| {
        names.arm_where(|names| names.contains(&code(value))).ok_or_else(|| {
            let ByArm { treatment, control } = names.map(|names| names[0].clone());
            PlanFault::UnknownArm { column: plan.arm.clone(), value: value.clone(), treatment, control }
        })
    };
    texts.iter().map(arm).collect()
}

/// pandas writes 1 as `1.0` once a column has had a gap.
fn code(text: &str) -> String {
    match text.replace(',', ".").parse::<f64>() {
        Ok(number) if number.is_finite() => number.to_string(),
        _ => fold(text),
    }
}

fn yes_or_no(column: &str, texts: &[String]) -> Result<Vec<bool>, PlanFault> {
    let read = |value: &String| match code(value) {
        word if YES.contains(&&*word) => Ok(true),
        word if NO.contains(&&*word) => Ok(false),
        _ => Err(PlanFault::NotYesOrNo { column: column.to_owned(), value: value.clone() }),
    };
    texts.iter().map(read).collect()
}

/// Numbers from 0, in the order of first appearance.
fn numbered(names: &[String]) -> Vec<usize> {
    let mut numbers = BTreeMap::new();
    let number = |name| {
        let next = numbers.len();
        *numbers.entry(name).or_insert(next)
    };
    names.iter().map(number).collect()
}

/// For each person, how many are in their cluster.
pub(super) fn cluster_sizes(clusters: &[usize]) -> Vec<usize> {
    let mut sizes: BTreeMap<usize, usize> = BTreeMap::new();
    clusters.iter().for_each(|&cluster| *sizes.entry(cluster).or_default() += 1);
    clusters.iter().map(|cluster| sizes[cluster]).collect()
}

/// Where everyone was randomised alone, nobody stands out as late.
fn alone_among_groups(clusters: &[usize]) -> Vec<bool> {
    let sizes = cluster_sizes(clusters);
    let has_groups = sizes.iter().any(|&size| size > 1);
    sizes.iter().map(|&size| has_groups && size == 1).collect()
}
