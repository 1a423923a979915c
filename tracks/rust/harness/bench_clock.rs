//! Times a stretch of work.

use std::time::{Duration, Instant};

pub struct Stopwatch {
    cpu: Option<Duration>,
    wall: Instant,
}

impl Stopwatch {
    /// CPU time leaves out the turns of other processes, but also any sleep.
    pub fn start(by_cpu: bool) -> Self {
        let cpu = if by_cpu { cpu_time() } else { None };
        Self { cpu, wall: Instant::now() }
    }

    pub fn elapsed(&self) -> Duration {
        let wall = self.wall.elapsed();
        self.cpu.and_then(|before| Some(wall.min(cpu_time()? - before))).unwrap_or(wall)
    }
}

#[cfg(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64"))]
fn cpu_time() -> Option<Duration> {
    const CLOCK_PROCESS_CPUTIME_ID: i32 = if cfg!(target_os = "linux") { 2 } else { 12 };
    extern "C" {
        fn clock_gettime(clock: i32, seconds_and_nanoseconds: *mut [i64; 2]) -> i32;
    }
    let mut time = [0; 2];
    let status = unsafe { clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    (status == 0).then(|| Duration::new(time[0] as u64, time[1] as u32))
}

#[cfg(not(all(any(target_os = "linux", target_os = "macos"), target_pointer_width = "64")))]
fn cpu_time() -> Option<Duration> {
    None
}
