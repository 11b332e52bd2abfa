//! What Linux says about the machine and this process.

use crate::units::{Count, Seconds};

/// The processor and the number of its threads that this process may use.
pub fn description() -> String {
    let model = field("/proc/cpuinfo", "model name").unwrap_or_else(|| "unknown".into());
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{model} ({}), {threads} threads", std::env::consts::ARCH)
}

/// The most bytes that this process has had resident, if the system tells.
pub fn peak_memory() -> Option<Count> {
    let kib: usize = field("/proc/self/status", "VmHWM")?.strip_suffix(" kB")?.parse().ok()?;
    Some(Count(kib * 1024))
}

/// How long the main thread has run on a processor, if the system tells.
pub fn processor_time() -> Option<Seconds> {
    let text = std::fs::read_to_string("/proc/self/schedstat").ok()?;
    let nanoseconds: f64 = text.split_whitespace().next()?.parse().ok()?;
    Some(Seconds(nanoseconds / 1e9))
}

fn field(path: &str, name: &str) -> Option<String> {
    let text = std::fs::read_to_string(path).ok()?;
    let (_, value) = text.lines().find(|line| line.starts_with(name))?.split_once(':')?;
    Some(value.trim().into())
}
