//! Changing the people: to a preset, to a file, or to other columns of that file.

use std::cell::RefCell;
use std::sync::Arc;

use gloo_file::futures::read_as_array_buffer;
use gloo_file::{Blob, File};
use js_sys::Uint8Array;
use leptos::prelude::*;
use tables::{Chooser, Faults, MAX_FILE_BYTES, Picks};
use wasm_bindgen_futures::spawn_local;

use super::Planner;
use super::origin::{Origin, Preset, PresetSource};
use crate::browser::workers::{Workers, with_workers};
use crate::job::{Job, Reply};
use crate::parameters::Parameter;
use crate::people::{People, Reading};

#[derive(Clone, Debug)]
pub enum Loaded {
    Pending,
    /// `packed` is the people as each job carries them.
    Ready {
        people: Arc<People>,
        packed: Arc<[u8]>,
    },
    Refused(Faults),
    Invalid(Parameter),
}

impl Loaded {
    fn ready(people: Arc<People>) -> Self {
        Self::Ready { packed: serde_json::to_vec(&*people).unwrap_or_default().into(), people }
    }
}

#[derive(Clone, Copy)]
pub struct Source {
    pub origin: RwSignal<Origin>,
    pub loaded: RwSignal<Loaded>,
    /// Those of the user's file, if they may want to choose among them, and whether they are at it.
    pub columns: RwSignal<Option<(Chooser, bool)>>,
    /// What the page opened on.
    first: StoredValue<(Origin, Arc<People>)>,
    /// Counts the changes, so that a slow read cannot overtake a later one.
    turn: StoredValue<u32>,
}

thread_local! {
    /// Kept for reading it again by other columns.
    static FILE: RefCell<Option<Uint8Array>> = const { RefCell::new(None) };
}

impl Source {
    pub fn new(origin: Origin, people: Arc<People>) -> Self {
        Self {
            origin: RwSignal::new(origin.clone()),
            loaded: RwSignal::new(Loaded::ready(people.clone())),
            columns: RwSignal::default(),
            first: StoredValue::new((origin, people)),
            turn: StoredValue::new(0),
        }
    }

    pub fn first_origin(self) -> Origin {
        self.first.with_value(|(origin, _)| origin.clone())
    }

    pub fn people(self) -> Option<Arc<People>> {
        match &*self.loaded.read() {
            Loaded::Ready { people, .. } => Some(people.clone()),
            _ => None,
        }
    }
}

impl Planner {
    pub fn start_over(self) {
        let (origin, people) = self.source.first.get_value();
        self.set_origin(origin);
        self.load(Loaded::ready(people));
    }

    pub fn choose(self, preset: Preset) {
        if self.source.first_origin() == Origin::Preset(preset) {
            return self.start_over();
        }
        self.set_origin(Origin::Preset(preset));
        let parameters = self.parameters.get_untracked();
        if let (Preset::Custom, Some(parameter)) = (preset, parameters.first_unusable(&Parameter::OF_RECIPE))
        {
            return self.load(Loaded::Invalid(parameter));
        }
        self.load(Loaded::Pending);
        match preset.source(&parameters) {
            PresetSource::Read(file) => self.start(&Job::Read(None), file.as_bytes().into()),
            PresetSource::Draw(recipe) => self.start(&Job::Draw(recipe), Uint8Array::new_with_length(0)),
        }
    }

    pub fn read_file(self, file: File) {
        self.set_origin(Origin::File(file.name()));
        self.load(Loaded::Pending);
        let turn = self.source.turn.get_value();
        spawn_local(async move {
            // One byte past the limit is enough for the reader to refuse a file.
            let bytes = read_as_array_buffer(&Blob::slice(&file, 0, MAX_FILE_BYTES as u64 + 1)).await;
            match bytes {
                _ if turn != self.source.turn.get_value() => {}
                Ok(bytes) => {
                    FILE.set(Some(Uint8Array::new(&bytes)));
                    self.start(&Job::Read(None), Uint8Array::new(&bytes));
                }
                Err(error) => self.receive(Reply::Failed(error.to_string())),
            }
        });
    }

    pub fn read_columns(self, picks: Picks) {
        if let Some(file) = FILE.with_borrow(Clone::clone) {
            self.load(Loaded::Pending);
            self.start(&Job::Read(Some(picks)), file);
        }
    }

    pub(super) fn receive_reading(self, Reading { people, chooser }: Reading) {
        let is_open = people.is_err() || self.source.columns.with_untracked(Option::is_some);
        self.source.columns.set(chooser.map(|chooser| (chooser, is_open)));
        self.load(people.map(Arc::new).map_or_else(Loaded::Refused, Loaded::ready));
    }

    fn set_origin(self, origin: Origin) {
        FILE.set(None);
        self.source.columns.set(None);
        self.source.origin.set(origin);
    }

    fn load(self, loaded: Loaded) {
        with_workers(Workers::cancel);
        self.source.turn.update_value(|turn| *turn += 1);
        self.source.loaded.set(loaded);
        self.answer.set(None);
        self.report.set(None);
        self.changed();
    }
}
