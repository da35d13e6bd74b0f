use serde_json::Value;
use std::path::PathBuf;
use std::process::{Command, Output};
use tempfile::TempDir;

/// A folder that holds Figure 1 and a larger random graph.
pub struct Folder(pub TempDir);

impl Folder {
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        let arcs = "v1 v3 0.4\nv1 v7 0.8\nv2 v3 0.3\nv2 v4 0.8\nv3 v4 0.8\nv4 v5 0.4\nv6 v5 0.7\nv6 v7 0.4\nv7 v1 0.3\n";
        folder.write("figure.txt", arcs);
        folder.write("targets.csv", "node,cost\nv2,1.5\nv6,1.5\nv1,1.5\n");
        let mut state = 1u64;
        let mut draw = |bound: u64| {
            state = state * 48_271 % 2_147_483_647;
            state % bound
        };
        let edges = (1..300).map(|edge| format!("p{} p{}\n", edge / 2, draw(edge / 2 + 1)));
        folder.write("random.txt", &edges.collect::<String>());
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_seedwise"));
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command
    }

    pub fn output(&self, line: &str) -> Output {
        self.command(line).output().unwrap()
    }

    /// Under a limit of the shell's `ulimit`, such as "-f 1".
    #[cfg(unix)]
    pub fn limited(&self, limit: &str, line: &str) -> Output {
        let script = format!("ulimit {limit} && exec \"$0\" {line}");
        let words = ["-c", &script, env!("CARGO_BIN_EXE_seedwise")];
        Command::new("sh").current_dir(self.0.path()).args(words).output().unwrap()
    }

    #[track_caller]
    pub fn text(&self, line: &str) -> String {
        let output = self.output(line);
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{line} --json"))).unwrap()
    }

    #[track_caller]
    pub fn assert_refused(&self, line: &str, cause: &str) {
        let output = self.output(line);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{line}: {message}");
        assert!(message.contains(cause), "{line}: {message}");
    }
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}
