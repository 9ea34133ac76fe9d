//! Just enough HTTP for one kept-alive connection, so that the load costs the shared cores little.

use anyhow::{Context, Result, ensure};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;

pub struct Client {
    stream: BufReader<TcpStream>,
    session: String,
}

impl Client {
    pub async fn connect(address: &str, session: &str) -> Result<Self> {
        Ok(Self { stream: BufReader::new(TcpStream::connect(address).await?), session: session.into() })
    }

    pub async fn get(&mut self, path: &str) -> Result<String> {
        self.send("GET", path, "").await
    }

    pub async fn post(&mut self, path: &str, form: &str) -> Result<String> {
        self.send("POST", path, form).await
    }

    async fn send(&mut self, method: &str, path: &str, form: &str) -> Result<String> {
        let (session, length) = (&self.session, form.len());
        let request = format!(
            "{method} {path} HTTP/1.1\r\nhost: localhost\r\ncookie: poolwise_session={session}\r\ncontent-length: {length}\r\n\r\n{form}"
        );
        self.stream.write_all(request.as_bytes()).await?;
        let mut head = String::new();
        while !head.ends_with("\r\n\r\n") {
            ensure!(self.stream.read_line(&mut head).await? > 0, "the connection was closed");
        }
        let is_done = head.starts_with("HTTP/1.1 200")
            || (head.starts_with("HTTP/1.1 303") && !head.contains("sign-in"));
        ensure!(is_done, "{method} {path}: {}", head.lines().next().unwrap_or_default());
        let length =
            head.lines().find_map(|line| line.strip_prefix("content-length: ")).context("no length")?;
        let mut body = vec![0; length.parse()?];
        self.stream.read_exact(&mut body).await?;
        Ok(String::from_utf8(body)?)
    }
}
