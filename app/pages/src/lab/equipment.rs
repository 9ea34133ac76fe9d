//! The lab's instrument, plates, robot and labels, and the layouts of exports that it has taught.

use protocol::{FillOrder, MAX_REPLICATES, Plate, PlatePlan, Well};
use serde::Serialize;
use service::fingerprint;
use service::lab::equipment::{self, Equipment, LabelStock, VOLUMES};
use service::lab::runs::known_layouts::{self, KnownLayout};
use tables::{SetupFormat, Volume};

use super::labels::stock_name;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct EquipmentForm {
    based_on: Option<String>,
    instrument: SetupFormat,
    plate: Plate,
    order: FillOrder,
    replicates: u32,
    negative_wells: String,
    positive_wells: String,
    microlitres: u32,
    measured: Measured,
    labels: LabelStock,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Measured {
    FromEachTube,
    InEachPool,
}

#[derive(Deserialize)]
pub struct ForgetForm {
    id: i64,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let equipment = equipment::get(&visit.ctx, &visit.actor).await?;
    let known = known_layouts::list(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <EquipmentPage equipment known /> }).await
}

pub async fn save(visit: Visit, Submitted(form): Submitted<EquipmentForm>) -> Result<Response> {
    let plates = PlatePlan {
        plate: form.plate,
        order: form.order,
        replicates: form.replicates as usize,
        negative_control_wells: wells(field!(EquipmentForm.negative_wells), &form.negative_wells)?,
        positive_control_wells: wells(field!(EquipmentForm.positive_wells), &form.positive_wells)?,
    };
    let volume = match form.measured {
        Measured::FromEachTube => Volume::FromEachTube(form.microlitres.into()),
        Measured::InEachPool => Volume::InEachPool(form.microlitres.into()),
    };
    let wanted = Equipment { plates, instrument: form.instrument, volume, labels: form.labels };
    equipment::set(&visit.ctx, &visit.actor, form.based_on.as_deref(), wanted).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

fn wells(field: String, typed: &str) -> service::Result<Vec<Well>> {
    let names = typed.split([',', ';', ' ']).filter(|name| !name.trim().is_empty());
    names.map(|name| name.parse().map_err(|_| Error::invalid(&field, FieldFault::NotWells))).collect()
}

pub async fn forget(visit: Visit, Submitted(form): Submitted<ForgetForm>) -> Result<Response> {
    known_layouts::forget(&visit.ctx, &visit.actor, form.id).await?;
    Ok(visit.reload_with(say!(visit.language, lab.forgotten)))
}

pub fn instrument_name(format: SetupFormat) -> String {
    match format {
        SetupFormat::Plain => t!(lab.other_instrument),
        SetupFormat::CfxMaestro => "CFX Maestro".into(),
        SetupFormat::QuantStudio => "QuantStudio".into(),
        SetupFormat::Abi7500 => "ABI 7500".into(),
        SetupFormat::Abi7500Fast => "ABI 7500 Fast".into(),
        SetupFormat::DesignAndAnalysis => "Design & Analysis".into(),
    }
}

#[component]
fn EquipmentPage(equipment: Equipment, known: Vec<KnownLayout>) -> impl IntoView {
    let current = fingerprint::of(&use_visit().ctx, &equipment);
    let Equipment { plates, instrument, volume, labels } = equipment;
    let instruments = options_of(SetupFormat::ALL.map(|format| (format, instrument_name(format))));
    let stocks = options_of(
        [LabelStock::A4, LabelStock::Letter, LabelStock::Roll].map(|stock| (stock, stock_name(stock))),
    );
    view! {
        <Page title=t!(lab.equipment) back=(paths::Runs.into(), t!(site.nav_runs)) narrow=true>
            <Form>
                <StaleGuard name=field!(EquipmentForm.based_on) current />
                <Card title=t!(lab.instrument_and_plates)>
                    <Select name=field!(EquipmentForm.instrument) label=t!(lab.instrument) options=instruments value=code_of(instrument) />
                    <p class="hint">{t!(lab.untried)}</p>
                    <PlateFields plates />
                </Card>
                <Card title=t!(lab.robot)><VolumeFields volume /></Card>
                <Card title=t!(site.nav_labels)>
                    <Select name=field!(EquipmentForm.labels) label=t!(lab.printed_on) options=stocks value=code_of(labels) />
                </Card>
                <Submit label=t!(site.save) />
            </Form>
            {(!known.is_empty()).then(|| view! { <KnownLayouts known /> })}
        </Page>
    }
}

#[component]
fn PlateFields(plates: PlatePlan) -> impl IntoView {
    let sizes = options_of([Plate::Wells96, Plate::Wells384].map(|plate| (plate, plate.size().to_string())));
    let orders = options_of([(FillOrder::ByRow, t!(lab.by_row)), (FillOrder::ByColumn, t!(lab.by_column))]);
    let listed = |wells: &[Well]| wells.iter().map(Well::to_string).collect::<Vec<_>>().join(", ");
    let (negative, positive) =
        (listed(&plates.negative_control_wells), listed(&plates.positive_control_wells));
    view! {
        <Fieldset name="plates" legend=t!(lab.plates) class="stack">
            <div class="fields">
                <Select name=field!(EquipmentForm.plate) label=t!(lab.wells) options=sizes value=code_of(plates.plate) />
                <Select name=field!(EquipmentForm.order) label=t!(lab.filled) options=orders value=code_of(plates.order) />
                <WholeField
                    name=field!(EquipmentForm.replicates)
                    label=t!(lab.replicates)
                    min=1
                    max={MAX_REPLICATES as u32}
                    value=plates.replicates.to_string()
                    required=true
                />
            </div>
            <div class="pair">
                <TextField name=field!(EquipmentForm.negative_wells) label=t!(lab.negative_wells) value=negative />
                <TextField name=field!(EquipmentForm.positive_wells) label=t!(lab.positive_wells) value=positive />
                <p class="hint">{t!(lab.control_wells_hint)}</p>
            </div>
        </Fieldset>
    }
}

#[component]
fn VolumeFields(volume: Volume) -> impl IntoView {
    let (measured, microlitres) = match volume {
        Volume::FromEachTube(microlitres) => (Measured::FromEachTube, microlitres),
        Volume::InEachPool(microlitres) => (Measured::InEachPool, microlitres),
    };
    let options = options_of([
        (Measured::FromEachTube, t!(lab.from_each_tube)),
        (Measured::InEachPool, t!(lab.in_each_pool)),
    ]);
    let (min, max) = VOLUMES.into_inner();
    view! {
        <div class="pair">
            <WholeField name=field!(EquipmentForm.microlitres) label=t!(lab.microlitres) min max value=microlitres.to_string() required=true />
            <Select name=field!(EquipmentForm.measured) label=t!(lab.measured) options value=code_of(measured) />
            <p class="hint">{t!(lab.robot_hint)}</p>
        </div>
    }
}

#[component]
fn KnownLayouts(known: Vec<KnownLayout>) -> impl IntoView {
    view! {
        <Card title=t!(lab.known_layouts)>
            <p class="hint">{t!(lab.known_layouts_text)}</p>
            <List class="rows" items=known let:layout>
                <div class="row-main">{layout.headings}</div>
                <Form action=paths::ForgetLayout>
                    <Hidden name=field!(ForgetForm.id) value=layout.id />
                    <Submit class="quiet" label=t!(lab.forget) />
                </Form>
            </List>
        </Card>
    }
}
