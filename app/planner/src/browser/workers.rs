//! The page's side of the Web Worker.
//!
//! A busy worker hears no message, so a job is cancelled by ending its worker. A spare one stands
//! ready, and all share one compiled module, so the next job starts at once. While a slider is being
//! dragged no job starts, since each would take a core from the page only to be ended.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_net::http::Request;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Date, Promise, Uint8Array, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

use crate::job::{Job, Reply};

/// Changes that follow each other within this time are one movement.
const SETTLE_MS: u32 = 200;

type Listener = Rc<dyn Fn(Reply)>;

pub struct Workers {
    assets: String,
    module: Promise,
    current: Option<Thread>,
    spare: Option<Thread>,
    busy: bool,
    /// A job that waits for the movement to end.
    waiting: Option<Timeout>,
    /// When the last job was asked for, unless it has finished.
    asked_at: Option<f64>,
    listener: Listener,
}

thread_local! {
    static WORKERS: RefCell<Option<Workers>> = const { RefCell::new(None) };
}

/// The listener must call [`Workers::finished`] on a job's last reply.
pub fn connect(assets: &str, listener: impl Fn(Reply) + 'static) {
    WORKERS.set(Some(Workers {
        assets: assets.to_owned(),
        module: future_to_promise(compile(format!("{assets}/worker_bg.wasm"))),
        current: None,
        spare: None,
        busy: false,
        waiting: None,
        asked_at: None,
        listener: Rc::new(listener),
    }));
}

pub fn with_workers<T>(action: impl FnOnce(&mut Workers) -> T) -> Option<T> {
    WORKERS.with_borrow_mut(|workers| workers.as_mut().map(action))
}

/// From bytes, as compiling a stream needs a media type that not every web server gives.
async fn compile(address: String) -> Result<JsValue, JsValue> {
    let download = async { Request::get(&address).send().await?.binary().await };
    let bytes = download.await.map_err(|error| match error {
        gloo_net::Error::JsError(error) => JsError::new(&error.message),
        other => other.into(),
    })?;
    JsFuture::from(WebAssembly::compile(&Uint8Array::from(&bytes[..]))).await
}

impl Workers {
    /// Cancels the job under way, if any. No reply of it arrives afterwards.
    pub fn cancel(&mut self) {
        self.waiting = None;
        if std::mem::take(&mut self.busy) {
            self.current = self.spare.take();
        }
    }

    pub fn finished(&mut self) {
        self.busy = false;
        self.asked_at = None;
    }

    pub fn start(&mut self, job: &Job, attachment: Uint8Array) -> Result<(), JsValue> {
        self.cancel();
        let job = serde_json::to_string(job).map_err(|error| error.to_string())?;
        let is_moving =
            self.asked_at.replace(Date::now()).is_some_and(|last| Date::now() - last < SETTLE_MS.into());
        if !is_moving {
            return self.send(job, attachment);
        }
        let listener = self.listener.clone();
        let send = move || {
            if let Some(Err(error)) = with_workers(|workers| workers.send(job, attachment)) {
                listener(failure(&error));
            }
        };
        self.waiting = Some(Timeout::new(SETTLE_MS, send));
        Ok(())
    }

    fn send(&mut self, job: String, attachment: Uint8Array) -> Result<(), JsValue> {
        let worker = match &self.current {
            Some(thread) => thread.worker.clone(),
            None => self.current.insert(self.spawn()?).worker.clone(),
        };
        if self.spare.is_none() {
            self.spare = Some(self.spawn()?);
        }
        self.busy = true;

        let (module, listener) = (self.module.clone(), self.listener.clone());
        spawn_local(async move {
            let sent = JsFuture::from(module)
                .await
                .and_then(|module| worker.post_message(&Array::of3(&module, &job.into(), &attachment)));
            if let Err(error) = sent {
                listener(failure(&error));
            }
        });
        Ok(())
    }

    fn spawn(&self) -> Result<Thread, JsValue> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(&format!("{}/start-worker.js", self.assets), &options)?;

        let listener = self.listener.clone();
        let on_event = move |event: &Event| {
            let text = event.dyn_ref::<MessageEvent>().and_then(|message| message.data().as_string());
            let reply = text.and_then(|text| serde_json::from_str(&text).ok());
            listener(reply.unwrap_or_else(|| failure(event)));
        };
        let listeners = ["message", "error"].map(|kind| EventListener::new(&worker, kind, on_event.clone()));
        Ok(Thread { worker, _listeners: listeners })
    }
}

pub fn failure(error: &JsValue) -> Reply {
    let message = js_sys::Reflect::get(error, &"message".into()).ok();
    Reply::Failed(message.and_then(|text| text.as_string()).unwrap_or_default())
}

struct Thread {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
