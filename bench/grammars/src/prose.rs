//! Running text in several scripts. No crate has enough of it, so it comes from Debian's packages.

/// The sayings in one language of the `fortune` program.
pub struct Prose {
    pub label: &'static str,
    /// The Debian package that installs them.
    pub package: &'static str,
    /// Files and folders, within [`Prose::FOLDER`].
    pub paths: &'static [&'static str],
}

impl Prose {
    pub const FOLDER: &str = "/usr/share/games/fortunes";
}

pub static PROSE: [Prose; 4] = [
    Prose {
        label: "English",
        package: "fortunes",
        paths: &["cookie", "computers", "people", "politics", "science", "work"],
    },
    Prose { label: "German", package: "fortunes-de", paths: &["de"] },
    Prose { label: "Russian", package: "fortunes-ru", paths: &["ru"] },
    Prose { label: "Chinese", package: "fortunes-zh", paths: &["chinese"] },
];
