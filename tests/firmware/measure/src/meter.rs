//! Counts instructions and stack on QEMU's `microbit` machine under `-icount shift=0`.

use core::ptr;

use cortex_m::Peripherals;
use cortex_m::peripheral::SYST;
use cortex_m::peripheral::syst::SystClkSource;
use cortex_m::register::msp;

/// An instruction takes 1 ns, and SysTick counts at 16 MHz.
const INSTRUCTIONS_IN_TWO_TICKS: u32 = 125;
const MAX_TICKS: u32 = 0xFF_FFFF;
const PAINT: u32 = 0xC5C5_C5C5;

/// What some work took.
pub struct Cost {
    pub instructions: u32,
    /// The lowest address of the stack that was written.
    pub stack_floor: u32,
}

pub struct Meter {
    timer: SYST,
}

impl Meter {
    /// Starts the timer, and checks it against a loop of known length.
    pub fn start() -> Self {
        const ROUNDS: u32 = 500_000;
        let mut timer = Peripherals::take().expect("there is one meter").SYST;
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(MAX_TICKS);
        timer.enable_counter();

        let mut meter = Self { timer };
        let ((), cost) = meter.measure(|| spin(ROUNDS));
        assert!(cost.instructions.abs_diff(2 * ROUNDS) < 200, "the timer miscounts instructions");
        meter
    }

    #[inline(always)]
    pub fn measure<T>(&mut self, work: impl FnOnce() -> T) -> (T, Cost) {
        paint_free_stack();
        self.timer.clear_current();
        while SYST::get_current() == 0 {}
        let before = SYST::get_current();
        let result = core::hint::black_box(work());
        let ticks = before - SYST::get_current();
        let stack_floor = lowest_unpainted();
        assert!(!self.timer.has_wrapped(), "too many instructions to count");
        (result, Cost { instructions: ticks * INSTRUCTIONS_IN_TWO_TICKS / 2, stack_floor })
    }
}

/// Runs two instructions a round.
fn spin(rounds: u32) {
    // SAFETY: this changes only its own register and the flags.
    unsafe { core::arch::asm!("2: subs {0}, #1", "bne 2b", inout(reg) rounds => _) }
}

/// The words between the statics and the stack pointer.
#[inline(always)]
fn free_stack() -> impl Iterator<Item = *mut u32> {
    let words = cortex_m_rt::heap_start().addr() / 4..msp::read() as usize / 4;
    words.map(|word| ptr::with_exposed_provenance_mut(word * 4))
}

#[inline(never)]
fn paint_free_stack() {
    for word in free_stack() {
        // SAFETY: this is RAM that nothing uses, as there is no heap and no interrupt.
        unsafe { word.write_volatile(PAINT) }
    }
}

#[inline(never)]
fn lowest_unpainted() -> u32 {
    // SAFETY: as in `paint_free_stack`.
    let word = free_stack().find(|word| unsafe { word.read_volatile() } != PAINT);
    word.map_or_else(msp::read, |word| word.addr() as u32)
}
