//! Scans on an ATmega1284P, and says over its serial port whether the tokens were right.
#![no_std]
#![no_main]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

use fa_runtime::Scan;

macro_rules! is_right {
    ($backend:literal) => {{
        #[derive(Scan, PartialEq)]
        #[scan(backend = $backend, skip " ")]
        enum Token<'s> {
            #[token("if")]
            If,
            #[regex("[a-zα-ω]+")]
            Word(&'s str),
            #[regex("[😀-😏]")]
            Face,
        }
        // The last two have the low 16 bits of `α` and of `😀`.
        let text = core::hint::black_box("if iffα 😀\u{103B1}\u{F600}");
        let expected = [Ok(Token::If), Ok(Token::Word("iffα")), Ok(Token::Face), Err(()), Err(())];
        Token::lexer(text).eq(expected)
    }};
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let are_right = is_right!("match") && is_right!("table");
    report(if are_right { b"tokens right\n" } else { b"tokens wrong\n" })
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    report(b"panicked\n")
}

/// Sends `line`, and stops the simulator by sleeping with interrupts off.
fn report(line: &[u8]) -> ! {
    let [status, control, data] = [0xC0, 0xC1, 0xC6].map(|address| address as *mut u8);
    let (transmit, is_ready) = (1 << 3, 1 << 5);
    // SAFETY: these are the registers of the first serial port, which nothing else uses.
    unsafe {
        control.write_volatile(transmit);
        for &byte in line {
            while status.read_volatile() & is_ready == 0 {}
            data.write_volatile(byte);
        }
        loop {
            #[cfg(target_arch = "avr")]
            core::arch::asm!("cli", "sleep");
        }
    }
}
