//! The estimators. They know of arms and clusters, and nothing of plans or files.

mod cluster_robust;
mod density;
mod design;
mod inference;
mod least_squares;
mod lee;
mod multiplicity;
mod ordered_logit;
mod reliability;
mod summary;
mod tost;

pub(crate) use density::densities;
pub(crate) use design::{Design, Sample, indicators};
pub use inference::{Inference, Interval, LogOdds, SIGNIFICANCE};
pub(crate) use inference::{bisect, normal_cdf, t_quantile};
pub use least_squares::LinearEffect;
pub(crate) use least_squares::least_squares;
pub(crate) use lee::lee_bounds;
pub use lee::{BOOTSTRAP_DRAWS, LeeBounds};
pub(crate) use multiplicity::{benjamini_hochberg, holm};
pub(crate) use ordered_logit::ordered_logit;
pub(crate) use reliability::{cronbach_alpha, intracluster_correlation};
pub use summary::Summary;
pub use tost::Tost;
pub(crate) use tost::{contrast, tost};
