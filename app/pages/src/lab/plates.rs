//! Plates: the layout to load, and the picture of a run.

use protocol::{AssaySetup, Plate, Well, WellRole, name_key};
use service::lab::plates::{self, Layout};
use service::lab::runs::Review;
use tables::SetupFormat;

use super::calls::{call_name, tone_of};
use super::equipment::instrument_name;
use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct PlateQuery {
    pub assay: String,
    number: Option<usize>,
}

#[derive(Deserialize)]
pub struct SetupQuery {
    format: Option<SetupFormat>,
    /// Among the files of that format, from 0.
    part: Option<usize>,
}

/// What a well shows. Its mark repeats its colour in a character.
pub struct Filling {
    well: Well,
    tone: Tone,
    mark: &'static str,
    name: String,
}

pub async fn layout_file(visit: Visit, plate: Query<PlateQuery>) -> Result<Response> {
    setup_file(visit, plate, Query(SetupQuery { format: None, part: None })).await
}

pub async fn setup_file(
    visit: Visit,
    Query(query): Query<PlateQuery>,
    Query(file): Query<SetupQuery>,
) -> Result<Response> {
    let plate = plates::download(&visit.ctx, &visit.actor, &query.assay, query.number).await?;
    let files =
        plate.files(file.format.unwrap_or_default(), plates::assay_named(&visit.settings, &query.assay)?);
    let files = files.map_err(|fault| Error::invalid(&field!(SetupQuery.format), fault))?;
    let file = files.into_iter().nth(file.part.unwrap_or(0)).ok_or(Error::NotFound)?;
    let media_type = if file.name_ending.ends_with(".csv") { CSV } else { "text/plain; charset=utf-8" };
    Ok(download(
        &format!("plate-{}-{}{}", visit.dates().today, plate.number, file.name_ending),
        media_type,
        file.content,
    ))
}

pub async fn start_afresh(visit: Visit) -> Result<Response> {
    plates::start_afresh(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, lab.laid_out)))
}

#[component]
pub fn StartingAfresh() -> impl IntoView {
    view! {
        <GuardedForm action=paths::LayOutAfresh summary=t!(lab.afresh) consequence=t!(lab.afresh_text)>
            <Submit class="danger" label=t!(lab.afresh_now) />
        </GuardedForm>
    }
}

/// A plate to load, with what goes into each well.
#[component]
pub fn PlateLayout(layout: Layout, instrument: SetupFormat, setup: AssaySetup) -> impl IntoView {
    let Layout { number, is_fixed, size, wells } = layout.clone();
    let (tone, text) = if is_fixed { (Tone::Good, t!(lab.fixed)) } else { (Tone::Plain, t!(lab.not_fixed)) };
    let filling = |(well, name): (Well, String)| {
        let mark = if setup.assay.role_of_name(&name) == WellRole::Sample { "●" } else { "C" };
        Filling { well, tone: Tone::Plain, mark, name }
    };
    let fillings = wells.into_iter().map(filling).collect();
    view! {
        <div class="card-head"><h3>{t!(lab.plate_number, number)}</h3><Badge tone text /></div>
        <PlatePicture fillings size />
        <Downloads layout instrument setup />
    }
}

#[component]
fn Downloads(layout: Layout, instrument: SetupFormat, setup: AssaySetup) -> impl IntoView {
    let number = layout.number;
    let query = use_visit().query.with(&field!(PlateQuery.number), number);
    let plain = query.appended_to(&paths::PlateFile.to_string());
    if instrument == SetupFormat::Plain {
        return view! { <div class="actions"><a class="button quiet" href=plain>{t!(lab.download_layout, number)}</a></div> }
            .into_any();
    }
    let (count, fault) = match layout.files(instrument, &setup) {
        Ok(files) => (files.len(), None),
        Err(fault) => (0, Some(messages::setup_fault(use_language(), &fault))),
    };
    let query = query.with(&field!(SetupQuery.format), code_of(instrument));
    let instrument = instrument_name(instrument);
    let button = |(part, target): (usize, &String)| {
        let label = match count {
            1 => t!(lab.download_for, number, instrument),
            _ => t!(lab.download_target, number, instrument, target),
        };
        let href = query.with(&field!(SetupQuery.part), part).appended_to(&paths::SetupFile.to_string());
        view! { <a class="button quiet" href=href>{label}</a> }
    };
    view! {
        {fault.map(|text| view! { <Notice tone=Tone::Warn text /> })}
        <div class="actions">
            {setup.assay.targets().take(count).enumerate().map(button).collect_view()}
            <a href=plain>{t!(lab.plain_table)}</a>
        </div>
    }
    .into_any()
}

/// Empty for a file that names no wells.
pub fn fillings_of(review: &Review) -> Vec<Filling> {
    let mut fillings: Vec<Filling> = Vec::new();
    for reading in review.readings.iter().filter(|reading| !reading.omitted) {
        let Some(well) = reading.well.filter(|&well| fillings.iter().all(|known| known.well != well)) else {
            continue;
        };
        let proposal = review.proposals.iter().find(|one| name_key(&one.sample) == name_key(&reading.sample));
        let (tone, mark, what) = match (review.run.assay.role_of(reading), proposal.map(|one| one.call)) {
            (WellRole::Sample, Some(call)) => {
                (tone_of(call), ["−", "+", "?", "!"][call as usize], call_name(call))
            }
            (WellRole::Sample, None) => (Tone::Plain, "×", t!(lab.no_such_pool)),
            _ => (Tone::Plain, "C", t!(lab.control)),
        };
        fillings.push(Filling { well, tone, mark, name: format!("{} ({what})", reading.sample) });
    }
    fillings
}

#[component]
pub fn PlatePicture(fillings: Vec<Filling>, #[prop(optional)] size: Option<Plate>) -> impl IntoView {
    let plate = size.unwrap_or_else(|| Plate::holding(fillings.iter().map(|filling| filling.well)));
    let edge = |label: String| view! { <span>{label}</span> };
    let well = |well: Well| {
        let row_name = (well.column == 0).then(|| edge(char::from(b'A' + well.row).into()));
        let content = match fillings.iter().find(|filling| filling.well == well) {
            Some(Filling { tone, mark, name, .. }) => {
                view! { <span class=tone.class("well filled") title=format!("{well}: {name}")>{*mark}</span> }
                    .into_any()
            }
            None => view! { <span class="well"></span> }.into_any(),
        };
        (row_name, content)
    };
    let class = if plate == Plate::Wells96 { "plate" } else { "plate dense" };
    let texts = fillings.iter().map(|filling| format!("{} {}", filling.well, filling.name)).collect();
    view! {
        <div class=class aria-hidden="true">
            {edge(String::new())}
            {(1..=plate.columns()).map(|column| edge(column.to_string())).collect_view()}
            {plate.wells().map(well).collect_view()}
        </div>
        <Disclosure summary=t!(lab.well_by_well)><TextList class="chips" texts /></Disclosure>
    }
}
