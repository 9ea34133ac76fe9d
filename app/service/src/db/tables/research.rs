use trial::{Arm, Draw};

use crate::PersonId;
use crate::db::{At, Json, Sealed};
use crate::research::Utility;

table! {
    /// A randomisation. The first is of groups, and each later one of late enrollers.
    draw = "draw", i64 {
        pub at: At,
        /// A unit is `group:NAME` or `person:ID`.
        pub record: Json<Draw<String>>,
    }
}

table! {
    assignment = "assignment", PersonId {
        pub draw: i64,
        pub arm: Json<Arm>,
        /// Their unit in the first draw. A late enroller has none.
        pub cluster: Option<String>,
        /// As it was at their draw, so that later weights do not change the trial's findings.
        pub utility: Sealed<Utility>,
    }
}

table! {
    /// Something that happens once in a programme's life.
    milestone = "milestone", String {
        pub at: At,
    }
}

table! {
    /// Tells those who withdrew from those whose identity the closing erased.
    withdrawn = "withdrawn", PersonId {}
}
