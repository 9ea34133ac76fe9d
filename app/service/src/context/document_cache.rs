//! Parsed consent forms and surveys. A version never changes, so each is parsed once.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

type Parsed = Arc<dyn Any + Send + Sync>;

#[derive(Default)]
pub struct DocumentCache(Mutex<HashMap<(TypeId, i64), Parsed>>);

impl DocumentCache {
    pub fn get<D: Any + Send + Sync>(&self, version: i64) -> Option<Arc<D>> {
        let known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        known.get(&(TypeId::of::<D>(), version))?.clone().downcast().ok()
    }

    pub fn keep<D: Any + Send + Sync>(&self, version: i64, document: Arc<D>) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert((TypeId::of::<D>(), version), document);
    }
}
