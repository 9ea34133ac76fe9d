//! Why a test or a sample cannot take a step.

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LabRefusal {
    #[error("the test has been cancelled")]
    Cancelled,
    #[error("the test has not been cancelled")]
    NotCancelled,
    #[error("no result waits for release")]
    NothingEntered,
    #[error("the result has been released")]
    AlreadyReleased,
    #[error("no result has been released")]
    NotReleased,
    #[error("someone other than who entered the result must release it")]
    NeedsSecondPerson,
    #[error("a result that is not negative waits for release")]
    WarningAwaitsRelease,
    #[error("the tube has been rejected")]
    AlreadyRejected,
}
