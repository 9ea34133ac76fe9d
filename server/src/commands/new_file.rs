//! A file that appears whole or not at all, for its owner alone, and never in place of another.

use std::fs::File;
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use anyhow::Result;
use tempfile::NamedTempFile;

pub struct NewFile {
    path: PathBuf,
    /// It has no name, so a process that is killed leaves nothing behind.
    draft: File,
}

impl NewFile {
    pub fn begin(path: &Path) -> Result<Self> {
        let path = std::path::absolute(path)?;
        let draft = tempfile::tempfile_in(path.with_file_name(""))?;
        #[cfg(unix)]
        draft.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
        Ok(Self { path, draft })
    }

    pub fn content(&self) -> &File {
        &self.draft
    }

    pub fn finish(self) -> Result<()> {
        self.draft.sync_all()?;
        if !self.link() {
            self.copy()?;
        }
        #[cfg(unix)]
        File::open(self.path.with_file_name(""))?.sync_all()?;
        Ok(())
    }

    /// Gives whether the draft could be given its name. Not every file system allows that.
    #[cfg(target_os = "linux")]
    fn link(&self) -> bool {
        use std::os::fd::AsRawFd;

        use rustix::fs::{AtFlags, CWD, linkat};

        let draft = format!("/proc/self/fd/{}", self.draft.as_raw_fd());
        linkat(CWD, draft, CWD, &self.path, AtFlags::SYMLINK_FOLLOW).is_ok()
    }

    #[cfg(not(target_os = "linux"))]
    fn link(&self) -> bool {
        false
    }

    fn copy(&self) -> Result<()> {
        let mut named = NamedTempFile::new_in(self.path.with_file_name(""))?;
        self.content().rewind()?;
        io::copy(&mut self.content(), &mut named)?;
        named.as_file().sync_all()?;
        named.persist_noclobber(&self.path)?;
        Ok(())
    }
}
