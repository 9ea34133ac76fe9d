//! What the table reader says of a file, in the reader's language.

use leptos::prelude::*;
use tables::{Fault, Faults, MAX_CQ, MAX_FILE_BYTES, MAX_ROWS, MAX_TEXT_CHARS, Note, Problem};
use words::say;

use protocol::Language;
use words::numbers;

/// All of a file's faults, each with its row and column.
#[component]
pub fn FaultList(language: Language, faults: Faults) -> impl IntoView {
    fault_list(language, &faults)
}

/// [`FaultList`], for faults that are only borrowed.
pub fn fault_list(language: Language, faults: &Faults) -> AnyView {
    let item = |fault: &Fault| view! { <li><strong>{place(language, fault)}</strong>{problem(language, &fault.problem)}</li> };
    let items = faults.faults.iter().map(item).collect_view();
    let more =
        (faults.omitted > 0).then(|| view! { <li>{say!(language, files.more, n = faults.omitted)}</li> });
    view! { <ul class="faults" tabindex="0">{items}{more}</ul> }.into_any()
}

fn place(language: Language, fault: &Fault) -> String {
    match (fault.row, &fault.column) {
        (Some(row), Some(column)) => say!(language, files.at_cell, row, column),
        (Some(row), None) => say!(language, files.at_row, row),
        (None, Some(column)) => say!(language, files.at_column, column),
        (None, None) => String::new(),
    }
}

fn problem(language: Language, problem: &Problem) -> String {
    match problem {
        Problem::EmptyFile => say!(language, files.empty),
        Problem::FileTooLarge => say!(language, files.too_large, limit = MAX_FILE_BYTES / 1_000_000),
        Problem::TooManyCells => say!(language, files.too_many_cells),
        Problem::TooManyRows => say!(language, files.too_many_rows, limit = numbers::count(MAX_ROWS)),
        Problem::Pdf => say!(language, files.pdf),
        Problem::NotATable => say!(language, files.not_a_table),
        Problem::PasswordProtected => say!(language, files.password),
        Problem::DamagedWorkbook => say!(language, files.damaged),
        Problem::MissingColumn { names } => say!(language, files.missing_column, names = names.join(" / ")),
        Problem::RivalColumns { first, second } => say!(language, files.rival_columns, first, second),
        Problem::UnclosedQuote => say!(language, files.unclosed_quote),
        Problem::ExtraCells { text } => say!(language, files.extra_cells, text),
        Problem::MissingValue => say!(language, files.missing_value),
        Problem::BrokenText { text } => say!(language, files.broken_text, text),
        Problem::TextTooLong { text } => say!(language, files.too_long, text, limit = MAX_TEXT_CHARS),
        Problem::ErrorCell { text } => say!(language, files.error_cell, text),
        Problem::Uncalculated => say!(language, files.uncalculated),
        Problem::OtherRate => say!(language, files.other_rate),
        Problem::DateCell => say!(language, files.date_cell),
        Problem::NotANumber { text } => say!(language, files.not_a_number, text),
        Problem::AmbiguousNumber { text } => say!(language, files.ambiguous, text),
        Problem::AmbiguousPercentage { text } => say!(language, files.ambiguous_percentage, text),
        Problem::NotYesOrNo { text } => say!(language, files.not_yes_or_no, text),
        Problem::Negative { text } => say!(language, files.negative, text),
        Problem::AboveOne { text } => say!(language, files.above_one, text),
        Problem::AboveLimit { text, limit } => say!(language, files.above_limit, text, limit),
        Problem::ProbabilitiesDisagree { healthy, infected } => {
            say!(language, files.disagree, healthy, infected)
        }
        Problem::Repeated { text, first_row } => say!(language, files.repeated, text, first_row),
        Problem::SamePerson { first_row } => say!(language, files.same_person, first_row),
        Problem::AddressOfAnother { text } => say!(language, files.address_of_another, text),
        Problem::MayBeAnother { name } => say!(language, files.may_be_another, name),
        Problem::InvalidEmail { text } => say!(language, files.invalid_email, text),
        Problem::RoundedId { text } => say!(language, files.rounded_id, text),
        Problem::OtherHeader => say!(language, files.other_header),
        Problem::UnusableChoice => say!(language, files.unusable_choice),
        Problem::SeveralPlates => say!(language, files.several_plates),
        Problem::TargetInTwoFiles { target } if target == tables::UNNAMED_TARGET => {
            say!(language, files.channels_unnamed)
        }
        Problem::TargetInTwoFiles { target } => say!(language, files.target_in_two_files, target),
        Problem::FilesDisagree { well, first, second } => {
            say!(language, files.files_disagree, well, first, second)
        }
        Problem::ResultsAmongFiles => say!(language, files.results_among_files),
        Problem::NoCqColumn => say!(language, files.no_cq_column),
        Problem::NoResults => say!(language, files.no_results),
        Problem::CutShort => say!(language, files.cut_short),
        Problem::NotACq { text } => say!(language, files.not_a_cq, text, limit = MAX_CQ),
        Problem::NotAWell { text } => say!(language, files.not_a_well, text),
        Problem::UnknownOmission { text } => say!(language, files.unknown_omission, text),
        Problem::UnknownResult { text } => say!(language, files.unknown_result, text),
        other => other.to_string(),
    }
}

pub fn note(language: Language, note: &Note) -> String {
    match note {
        Note::NoUtilityColumn => say!(language, files.no_utility),
        Note::NoIdColumn => say!(language, files.no_id),
        Note::SheetChosen { name } => say!(language, files.sheet_chosen, name),
        Note::GuessedEncoding { name } => say!(language, files.guessed_encoding, name),
        Note::RowSkipped { row, text } => say!(language, files.row_skipped, row, text),
        Note::ColumnAssumed { column, name } => say!(language, files.column_assumed, column, name),
        Note::SmallPercentages { column } => say!(language, files.small_percentages, column),
        Note::SplitDecimals { column } => say!(language, files.split_decimals, column),
        Note::ColumnIgnored { column } => say!(language, files.column_ignored, column),
        Note::RowBreaksOff { row } => say!(language, files.row_breaks_off, row),
        Note::TableEnds { row, text } => say!(language, files.table_ends, row, text),
        Note::OpenEnded { row } => say!(language, files.open_ended, row),
        Note::DecimalsRestored { text } => say!(language, files.decimals_restored, text),
        Note::PlateAssumed { wells } => say!(language, files.plate_assumed, wells),
        Note::UnknownTask { text } => say!(language, files.unknown_task, text),
        Note::UnreadMarks { column, text } => say!(language, files.unread_marks, column, text),
        Note::TargetUnnamed => say!(language, files.target_unnamed),
        Note::NotAnId { column } => say!(language, files.not_an_id, column),
        Note::LeftOut { row, name, column, text } => say!(language, files.left_out, row, name, column, text),
        Note::LanguageUnknown { text } => say!(language, files.unknown_language, text),
        Note::UnnamedReadings { count } => say!(language, files.unnamed_readings, n = count),
        other => other.to_string(),
    }
}
