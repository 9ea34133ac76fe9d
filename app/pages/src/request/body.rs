//! Taking a request's body in. Large ones take turns, so that many at once need no more memory than one.

use axum::body::{Body, BodyDataStream, Bytes, HttpBody};
use futures::StreamExt;
use service::{Context, Error};
use tables::MAX_FILE_BYTES;
use tokio::sync::OwnedSemaphorePermit;

/// A body up to this size waits for no other.
pub const SMALL_BODY_BYTES: usize = 200_000;
/// A browser shows our refusal only once it has sent its whole request.
pub const MOST_DISCARDED: usize = 2 * MAX_FILE_BYTES;

pub struct Received {
    pub bytes: Bytes,
    /// Keep it for as long as the bytes, or what is made of them, are in memory.
    pub room: Option<OwnedSemaphorePermit>,
}

pub enum Unreceived {
    TooLarge,
    BrokenOff,
    NoRoom(Error),
}

/// Of a refused body that does not announce its length, `cut_off` bytes are read in all.
pub async fn receive(
    ctx: &Context,
    body: Body,
    limit: usize,
    cut_off: usize,
) -> Result<Received, Unreceived> {
    let announced = body.size_hint().exact().map(|length| usize::try_from(length).unwrap_or(usize::MAX));
    let mut chunks = Chunks { stream: body.into_data_stream(), bytes_read: 0 };
    let received = match announced {
        Some(length) if length > limit => Err(Unreceived::TooLarge),
        _ => collect(ctx, &mut chunks, announced.unwrap_or(limit)).await,
    };
    let length = announced.unwrap_or(cut_off);
    if received.is_err() && limit > SMALL_BODY_BYTES && length <= MOST_DISCARDED {
        while chunks.bytes_read <= length && matches!(chunks.next().await, Some(Ok(_))) {}
    }
    received
}

struct Chunks {
    stream: BodyDataStream,
    bytes_read: usize,
}

impl Chunks {
    async fn next(&mut self) -> Option<Result<Bytes, axum::Error>> {
        Some(self.stream.next().await?.inspect(|chunk| self.bytes_read += chunk.len()))
    }
}

async fn collect(ctx: &Context, chunks: &mut Chunks, most: usize) -> Result<Received, Unreceived> {
    let (mut bytes, mut room) = (Vec::new(), None);
    while let Some(chunk) = chunks.next().await {
        let chunk = chunk.map_err(|_| Unreceived::BrokenOff)?;
        let length = bytes.len() + chunk.len();
        if length > most {
            return Err(Unreceived::TooLarge);
        }
        if length > SMALL_BODY_BYTES && room.is_none() {
            room = Some(ctx.room_for_upload(most).await.map_err(Unreceived::NoRoom)?);
            bytes.reserve_exact(most - bytes.len());
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(Received { bytes: bytes.into(), room })
}
