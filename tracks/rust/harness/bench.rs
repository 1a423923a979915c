//! Stands in for the unstable `test` crate, and speaks xr's benchmark protocol.

use std::fs::{self, File};
use std::io::Write;
use std::time::Duration;
use std::{env, panic};

#[path = "calls.rs"]
pub mod calls;
#[path = "bench_clock.rs"]
mod clock;
#[path = "bench_memory.rs"]
mod memory;
#[path = "bench_profile.rs"]
mod profile;

pub use memory::Allocator;
pub use std::hint::black_box;

const MAX_CALLS: u64 = 1 << 32;
// A quick case gets several batches even if a busy machine has used up its time.
const MIN_BATCHES: usize = 4;
const QUICK: Duration = Duration::from_millis(5);

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Time,
    Memory,
    Profile,
}

pub struct Bencher {
    /// Accepted for the sake of existing benchmarks, and not used.
    pub bytes: u64,
    mode: Mode,
    budget: Duration,
    by_cpu: bool,
    samples: Vec<(u64, Duration)>,
    memory: Option<(usize, usize)>,
}

impl Bencher {
    /// Times `call`. As with the real crate, only the last use in a case counts.
    pub fn iter<T, F: FnMut() -> T>(&mut self, mut call: F) {
        match self.mode {
            Mode::Memory => {
                black_box(call());
                self.memory = Some(memory::count(|| drop(black_box(black_box(&mut call)()))));
            }
            Mode::Profile => profile::sample(|| self.time(call)),
            Mode::Time => self.time(call),
        }
    }

    fn time<T, F: FnMut() -> T>(&mut self, mut call: F) {
        self.samples.clear();
        let start = clock::Stopwatch::start(self.by_cpu);
        let mut calls = 1;
        loop {
            let before = clock::Stopwatch::start(self.by_cpu);
            for _ in 0..calls {
                // What the closure has captured may have changed, for all that the optimiser knows.
                black_box(black_box(&mut call)());
            }
            let taken = before.elapsed();
            self.samples.push((calls, taken));
            if start.elapsed() >= self.budget && (self.samples.len() >= MIN_BATCHES || taken >= QUICK) {
                return;
            }
            if taken < self.budget / 20 && calls < MAX_CALLS {
                calls *= 2;
            }
        }
    }
}

pub struct Case {
    pub name: &'static str,
    pub sized: bool,
    pub run: fn(&mut Bencher, usize),
}

pub fn main(cases: &[Case]) {
    let jobs = fs::read_to_string(env::var("XR_BENCH_JOBS").unwrap()).unwrap();
    let mut report = File::create(env::var("XR_BENCH_REPORT").unwrap()).unwrap();
    let mut write = |text: &str| report.write_all(text.as_bytes()).unwrap();
    let mode = enter_mode(false);

    for case in cases {
        write(&format!("case {} {}\n", if case.sized { "sized" } else { "plain" }, case.name));
    }
    for job in jobs.lines() {
        let fields: Vec<u64> = job.split(' ').map(|field| field.parse().unwrap()).collect();
        write("start\n");
        let (case, size) = (&cases[fields[0] as usize], fields[1] as usize);
        write(&measure(mode, Duration::from_nanos(fields[2]), false, &mut |bencher| (case.run)(bencher, size)));
        write("end\n");
    }
    write(&profile::stacks());
}

/// Silences the solution, and readies what the mode needs.
fn enter_mode(keeps_stderr: bool) -> Mode {
    let asked = env::var("XR_BENCH_MODE").unwrap_or_default();
    if asked != "output" {
        discard_output(if keeps_stderr { &[1] } else { &[1, 2] });
    }
    panic::set_hook(Box::new(|_| {}));
    match asked.as_str() {
        "memory" if memory::watch() => Mode::Memory,
        "profile" if memory::watch() => Mode::Profile,
        _ => Mode::Time,
    }
}

/// The report's lines for one job.
fn measure(mode: Mode, budget: Duration, by_cpu: bool, case: &mut dyn FnMut(&mut Bencher)) -> String {
    let mut bencher = Bencher { bytes: 0, mode, budget, by_cpu, samples: Vec::new(), memory: None };
    let outcome = panic::catch_unwind(panic::AssertUnwindSafe(|| case(&mut bencher)));
    let Err(error) = outcome else {
        let samples = bencher.samples.iter().map(|(calls, taken)| format!("sample {calls} {}\n", taken.as_nanos()));
        return samples.chain(bencher.memory.map(|(bytes, count)| format!("memory {bytes} {count}\n"))).collect();
    };
    let problem = if bencher.samples.is_empty() { "it panicked" } else { "it fails when repeated" };
    format!("skip {problem}: {}\n", calls::message_of(&*error).lines().next().unwrap_or(""))
}

#[cfg(unix)]
fn discard_output(streams: &[i32]) {
    use std::os::unix::io::AsRawFd;
    extern "C" {
        fn dup2(from: i32, to: i32) -> i32;
    }
    let null = File::create("/dev/null").unwrap();
    for &stream in streams {
        unsafe { dup2(null.as_raw_fd(), stream) };
    }
}

#[cfg(not(unix))]
fn discard_output(_streams: &[i32]) {}
