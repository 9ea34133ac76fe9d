//! Where an installation keeps its data and its key.

use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, anyhow, bail};
use clap::Args;
use service::mail::Transport;
use service::{Clock, Config, Context, Key, StartError};
use url::Url;

use super::hosting;
use super::new_file::NewFile;

#[derive(Args)]
pub struct Storage {
    /// The folder for the database, the key and unsent mail. Only its owner can read it
    #[arg(long, value_name = "DIR", env = "POOLWISE_DATA_DIR", default_value = "poolwise-data")]
    data_dir: PathBuf,

    /// Such as postgres://USER:PASSWORD@HOST/NAME [default: SQLite, in the data folder]
    #[arg(long, value_name = "URL", env = "POOLWISE_DATABASE_URL", hide_env_values = true)]
    database_url: Option<String>,

    /// The key that seals personal data. The first start creates it [default: poolwise.key, in the
    /// data folder]
    #[arg(long, value_name = "FILE", env = "POOLWISE_KEY_FILE")]
    key_file: Option<PathBuf>,
}

impl Storage {
    pub fn mail_folder(&self) -> Result<PathBuf> {
        Ok(std::path::absolute(self.data_dir.join("mail"))?)
    }

    pub async fn open(&self, clock: Clock, public_url: Url, transport: Transport) -> Result<Context> {
        self.make_folder()?;
        let (database_url, key_file) = (self.database_url()?, self.key_file());
        let key = match self.key()? {
            Some(key) => key,
            None if Context::exists(&database_url).await? && !key_file.exists() => bail!(
                "the key {} is missing, and the database cannot be read without it. Put it back, or name it with --key-file",
                key_file.display()
            ),
            // An instance that started at the same moment may have been first.
            None => match create_key(&key_file) {
                Err(_) if key_file.exists() => self.existing_key()?,
                created => {
                    created.with_context(|| format!("cannot create the key {}", key_file.display()))?
                }
            },
        };
        service::start(Config { database_url, key, clock, public_url, transport }).await.map_err(|error| {
            match error {
                StartError::WrongKey => {
                    anyhow!("{}: {error}. Name the right one with --key-file", key_file.display())
                }
                error => anyhow!("{error}"),
            }
        })
    }

    pub fn make_folder(&self) -> Result<()> {
        make_private_folder(&self.data_dir)
            .with_context(|| format!("cannot use {} as the data folder", self.data_dir.display()))
    }

    pub fn existing_key(&self) -> Result<Key> {
        self.key()?.with_context(|| {
            format!("the key {} is missing. Name it with --key-file or --data-dir", self.key_file().display())
        })
    }

    pub fn database_url(&self) -> Result<String> {
        match &self.database_url {
            None => hosting::sqlite_url(&self.data_dir),
            // The library's own refusal would quote the URL, which holds a password.
            Some(url) => match Url::parse(url).as_ref().map(Url::scheme) {
                Ok("postgres" | "postgresql" | "sqlite") => Ok(url.clone()),
                _ => {
                    bail!("the database URL must look like postgres://USER:PASSWORD@HOST/NAME or sqlite:PATH")
                }
            },
        }
    }

    /// For messages, so without the URL's password.
    pub fn database_name(&self) -> String {
        match self.database_url.as_deref().and_then(|url| Url::parse(url).ok()) {
            None => format!("the SQLite database in {}", self.data_dir.display()),
            Some(url) => format!("the database {}{}", url.host_str().unwrap_or_default(), url.path()),
        }
    }

    /// The data folder's SQLite file, if there is one and another database is in use.
    pub fn unused_database(&self) -> Option<PathBuf> {
        let file = self.data_dir.join(hosting::DATABASE_FILE);
        (self.database_url.as_ref()?.starts_with("postgres") && file.exists()).then_some(file)
    }

    fn key_file(&self) -> PathBuf {
        self.key_file.clone().unwrap_or_else(|| self.data_dir.join("poolwise.key"))
    }

    fn key(&self) -> Result<Option<Key>> {
        let path = self.key_file();
        let bytes = match fs::read(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            read => read.with_context(|| format!("cannot read the key {}", path.display()))?,
        };
        let key = Key::from_text(&String::from_utf8_lossy(&bytes));
        key.map(Some).with_context(|| format!("{} does not hold a Poolwise key", path.display()))
    }
}

fn make_private_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;

        const STICKY: u32 = 0o1000;
        let mode = fs::metadata(folder)?.permissions().mode();
        anyhow::ensure!(mode & STICKY == 0, "all users share it; name a folder inside it");
        if mode & 0o077 != 0 {
            fs::set_permissions(folder, fs::Permissions::from_mode(0o700))?;
        }
    }
    Ok(())
}

fn create_key(path: &Path) -> Result<Key> {
    let (key, file) = (Key::generate(), NewFile::begin(path)?);
    writeln!(file.content(), "{}", key.to_text())?;
    file.finish()?;
    tracing::warn!(
        "created the key {}. Keep a copy apart from your backups: without it the data is lost",
        path.display()
    );
    Ok(key)
}
