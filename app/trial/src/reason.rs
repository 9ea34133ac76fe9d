//! Why something cannot be estimated. Variants carry data only, so that pages can translate them.

use crate::{Arm, MAX_LEVELS, MAX_PER_ARM, MAX_TERMS};

/// A result, or why the data does not give it.
pub type Estimated<T> = Result<T, Reason>;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Reason {
    #[error("The {arm} arm is empty: nobody in it has all the values that are needed.")]
    EmptyArm { arm: Arm },
    #[error("It takes at least {needed} people with complete values, and the data has {people}.")]
    TooFewPeople { people: usize, needed: usize },
    #[error("Each arm needs from 2 to {MAX_PER_ARM} people with an endline.")]
    ArmSize,
    #[error("The values do not vary.")]
    NoVariation,
    #[error("\"{column}\" is collinear: it is constant, or follows from the arm and the other covariates.")]
    Collinear { column: String },
    #[error("The model fits perfectly, which leaves nothing to estimate its error from.")]
    PerfectFit,
    #[error("The {arm} arm has only one cluster.")]
    OneCluster { arm: Arm },
    #[error("It takes at least two clusters, one of them with two people or more.")]
    NoClustering,
    #[error("There is separation: the arm or a covariate predicts some answers perfectly.")]
    Separation,
    #[error("There is separation: in the {arm} arm, either nobody or everybody was lost.")]
    UniformAttrition { arm: Arm },
    #[error("\"{column}\" has so many distinct values that the model would have over {MAX_TERMS} terms.")]
    TooManyTerms { column: String },
    #[error("The outcome has over {MAX_LEVELS} distinct values, too many for an ordered model.")]
    TooManyLevels,
}
