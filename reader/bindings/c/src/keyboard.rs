//! Compact dictionaries, and the keyboard that types whole sentences with them.

use core::ffi::{c_char, c_void};
use core::fmt::{self, Write};
use core::mem::MaybeUninit;

use shapedex_reader::keyboard::{
    Candidate, Dictionary, Error, Fuzzy, Keyboard, Learned, Problem, SpellingRules,
};

use crate::arguments::{List, TextBuffer, array, array_mut, open_options, zeroed};
use crate::status::shapedex_status::{self, *};
use crate::status::{self, status_of};
use crate::storage::{Storage, cleared, holds, value, value_mut};

/// A flag for a keyboard: `z` and `zh` may be typed for each other.
pub const SHAPEDEX_FUZZY_Z_ZH: u32 = 1;
/// The same for `c` and `ch`.
pub const SHAPEDEX_FUZZY_C_CH: u32 = 2;
/// The same for `s` and `sh`.
pub const SHAPEDEX_FUZZY_S_SH: u32 = 4;
/// The same for `n` and `l`.
pub const SHAPEDEX_FUZZY_N_L: u32 = 8;
/// The same for `an` and `ang`.
pub const SHAPEDEX_FUZZY_AN_ANG: u32 = 16;
/// The same for `en` and `eng`.
pub const SHAPEDEX_FUZZY_EN_ENG: u32 = 32;
/// The same for `in` and `ing`.
pub const SHAPEDEX_FUZZY_IN_ING: u32 = 64;
/// All seven pairs.
pub const SHAPEDEX_FUZZY_ALL: u32 = 127;
/// A flag for a keyboard: `2` to `9` stand for their letters on a telephone, and `1` for `'`.
pub const SHAPEDEX_KEYPAD: u32 = 0x10000;
/// A flag for a keyboard: offer words alone, with no sentence before them.
pub const SHAPEDEX_NO_SENTENCES: u32 = 0x20000;

/// A compact input-method dictionary. It points to the bytes of its file.
#[repr(C)]
pub struct shapedex_compact_dictionary {
    opaque: [MaybeUninit<u64>; 26],
}
holds!(shapedex_compact_dictionary, Dictionary<&'static [u8]>, b"cdic");

/// The keys that are being converted. It points to its `shapedex_compact_dictionary`, and to any
/// buffer of learned words, which only it may change. It must not be copied while it has one.
#[repr(C)]
pub struct shapedex_keyboard {
    opaque: [MaybeUninit<u64>; 232],
}
holds!(shapedex_keyboard, Keyboard<'static>, b"keyb");

/// A sentence, a word or a continuation. It may be copied, and is good until its keyboard next
/// changes. After that it has no text, and cannot be chosen.
#[repr(C)]
pub struct shapedex_candidate {
    opaque: [MaybeUninit<u32>; 7],
}
holds!(shapedex_candidate, Candidate, b"cand");

fn status_for(error: &Error) -> shapedex_status {
    match error.problem() {
        Problem::BadMagic { .. } => SHAPEDEX_ERROR_FORMAT,
        Problem::UnsupportedVersion { .. }
        | Problem::UnknownEngine { .. }
        | Problem::UnknownFlags { .. } => SHAPEDEX_ERROR_UNSUPPORTED,
        Problem::TrailingBytes { .. } => SHAPEDEX_ERROR_TRAILING_BYTES,
        _ => SHAPEDEX_ERROR_DAMAGED,
    }
}

fn found(is_found: bool) -> status::Result {
    if is_found { Ok(()) } else { Err(SHAPEDEX_NOT_FOUND) }
}

// No function writes the error as text. The linker keeps all of the library's messages in one
// section, so these would add 500 bytes to programs that have no keyboard.

/// Opens the compact dictionary in `bytes`, as `shapedex_index_open` opens an index. If the file is
/// damaged, `shapedex verify FILE` says where. An IDFv1 file is SHAPEDEX_ERROR_FORMAT: convert it
/// with `shapedex idf build FILE --format compact -o OUT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_compact_dictionary_open(
    dictionary: Option<&mut shapedex_compact_dictionary>,
    bytes: *const c_void,
    size: usize,
    flags: u32,
) -> shapedex_status {
    status_of(|| {
        let (dictionary, options) = (cleared(dictionary)?, open_options(flags)?);
        // SAFETY: the caller keeps this many bytes there.
        let bytes = unsafe { array(bytes.cast(), size) }?;
        let opened =
            Dictionary::with_options(bytes, options).map_err(|error| status_for(&error))?;
        dictionary.set(|| opened);
        Ok(())
    })
}

/// Starts a keyboard with no keys, which learns nothing yet. `flags` is 0, or any of SHAPEDEX_KEYPAD,
/// SHAPEDEX_NO_SENTENCES and the SHAPEDEX_FUZZY flags.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_init(
    keyboard: Option<&mut shapedex_keyboard>,
    dictionary: Option<&'static shapedex_compact_dictionary>,
    flags: u32,
) -> shapedex_status {
    status_of(|| {
        let (keyboard, dictionary) = (cleared(keyboard)?, value(dictionary)?);
        let fuzzy = Fuzzy::from_bits(flags & !(SHAPEDEX_KEYPAD | SHAPEDEX_NO_SENTENCES));
        let spellings = SpellingRules::new().fuzzy(fuzzy.ok_or(SHAPEDEX_ERROR_ARGUMENT)?);
        let spellings = spellings.keypad(flags & SHAPEDEX_KEYPAD != 0);
        let keyboard = keyboard.set(|| Keyboard::new(dictionary, spellings));
        keyboard.offer_sentences(flags & SHAPEDEX_NO_SENTENCES == 0);
        Ok(())
    })
}

/// Learns in `buffer` from now on, going on from the words that were saved at its start. If it holds
/// none the status is SHAPEDEX_ERROR_FORMAT, and if they are damaged SHAPEDEX_ERROR_DAMAGED. The
/// buffer is then left as it was, and the keyboard types on without learning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_open_learned(
    keyboard: Option<&mut shapedex_keyboard>,
    buffer: *mut c_void,
    size: usize,
) -> shapedex_status {
    // SAFETY: the caller keeps this many bytes there.
    unsafe {
        learn_in(keyboard, buffer, size, |it| Learned::open(it).map_err(|it| status_for(&it)))
    }
}

/// Learns in `buffer` from now on, starting with no words. `size` must be at least 16.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_new_learned(
    keyboard: Option<&mut shapedex_keyboard>,
    buffer: *mut c_void,
    size: usize,
) -> shapedex_status {
    // SAFETY: the caller keeps this many bytes there.
    unsafe {
        learn_in(keyboard, buffer, size, |it| Learned::new(it).or(Err(SHAPEDEX_ERROR_ARGUMENT)))
    }
}

unsafe fn learn_in(
    keyboard: Option<&mut shapedex_keyboard>,
    buffer: *mut c_void,
    size: usize,
    open: fn(&'static mut [u8]) -> status::Result<Learned<'static>>,
) -> shapedex_status {
    status_of(|| {
        let keyboard = value_mut(keyboard)?;
        // The buffer may be the one that is in use, so that is given up first.
        keyboard.set_learned(None);
        // SAFETY: the caller keeps this many bytes there.
        keyboard.set_learned(Some(open(unsafe { array_mut(buffer.cast(), size) }?)?));
        Ok(())
    })
}

/// Gives the start of the buffer of learned words that is in use, which is all that needs saving.
/// SHAPEDEX_NOT_FOUND if the keyboard does not learn.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_learned_size(
    keyboard: Option<&shapedex_keyboard>,
    size: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        let size = zeroed(size)?;
        *size = value(keyboard)?.learned().ok_or(SHAPEDEX_NOT_FOUND)?.as_bytes().len();
        Ok(())
    })
}

/// Adds a key, given as a Unicode code point such as 'a'. The keyboard holds 64 bytes of keys. If
/// this one has no room the status is SHAPEDEX_TRUNCATED: commit, and then push it again.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_push(
    keyboard: Option<&mut shapedex_keyboard>,
    key: u32,
) -> shapedex_status {
    status_of(|| {
        let key = char::from_u32(key).ok_or(SHAPEDEX_ERROR_ARGUMENT)?;
        value_mut(keyboard)?.push(key).or(Err(SHAPEDEX_TRUNCATED))
    })
}

/// Removes the last key. If that was part of a chosen word, the word's other keys wait again.
/// SHAPEDEX_NOT_FOUND if the keyboard was empty.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_backspace(
    keyboard: Option<&mut shapedex_keyboard>,
) -> shapedex_status {
    status_of(|| found(value_mut(keyboard)?.backspace()))
}

/// Lists page `number` of the candidates, counted from 0, with `capacity` on each page. The best
/// sentence comes first, and then the words for ever shorter leading parts of the keys. With no keys,
/// these are the continuations of what was last committed. A page that is not full is the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_page(
    keyboard: Option<&shapedex_keyboard>,
    number: usize,
    candidates: *mut shapedex_candidate,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has an array of this size.
        let (list, keyboard) =
            (unsafe { List::new(candidates, capacity, count) }?, value(keyboard)?);
        list.fill_best(|slots| keyboard.page_into(number, slots).len(), Some)
    })
}

/// Writes the text that choosing the candidate produces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_text(
    keyboard: Option<&shapedex_keyboard>,
    candidate: Option<&shapedex_candidate>,
    buffer: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        let text = unsafe { TextBuffer::new(buffer, capacity, length) }?;
        text.display(value(keyboard)?.text(*value(candidate)?))
    })
}

/// Writes the candidate's whole code, such as "ni hao".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_code(
    keyboard: Option<&shapedex_keyboard>,
    candidate: Option<&shapedex_candidate>,
    buffer: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        let text = unsafe { TextBuffer::new(buffer, capacity, length) }?;
        text.display(value(keyboard)?.code(*value(candidate)?))
    })
}

/// Gives the bytes of the waiting keys that choosing the candidate takes.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_candidate_keys_used(
    candidate: Option<&shapedex_candidate>,
    keys_used: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        let keys_used = zeroed(keys_used)?;
        *keys_used = value(candidate)?.keys_used();
        Ok(())
    })
}

/// Fixes the text for the keys that the candidate uses. The candidates are then those for the other
/// keys. SHAPEDEX_NOT_FOUND if the keyboard has changed since it listed the candidate.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_choose(
    keyboard: Option<&mut shapedex_keyboard>,
    candidate: Option<&shapedex_candidate>,
) -> shapedex_status {
    status_of(|| found(value_mut(keyboard)?.choose(*value(candidate)?).is_ok()))
}

/// Turns the last chosen word back into its keys. SHAPEDEX_NOT_FOUND if none was chosen.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_undo_choice(
    keyboard: Option<&mut shapedex_keyboard>,
) -> shapedex_status {
    status_of(|| found(value_mut(keyboard)?.undo_choice()))
}

/// Writes the text that has been chosen and not yet committed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_chosen(
    keyboard: Option<&shapedex_keyboard>,
    buffer: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        unsafe { TextBuffer::new(buffer, capacity, length) }?.display(value(keyboard)?.chosen())
    })
}

/// Writes the keys that no chosen word has taken. 65 bytes are always enough.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_keys(
    keyboard: Option<&shapedex_keyboard>,
    buffer: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    status_of(|| {
        // SAFETY: the caller has this much room there.
        unsafe { TextBuffer::new(buffer, capacity, length) }?.copy(value(keyboard)?.keys())
    })
}

/// Writes the chosen words and the best sentence for the other keys, learns them, and starts afresh.
/// Keys that no word spells stay. With SHAPEDEX_TRUNCATED the keyboard is as it was, so call again
/// with more room.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn shapedex_keyboard_commit(
    keyboard: Option<&mut shapedex_keyboard>,
    buffer: *mut c_char,
    capacity: usize,
    length: Option<&mut MaybeUninit<usize>>,
) -> shapedex_status {
    struct Discard;

    impl Write for Discard {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Ok(())
        }
    }

    status_of(|| {
        // SAFETY: the caller has this much room there.
        let (text, keyboard) =
            (unsafe { TextBuffer::new(buffer, capacity, length) }?, value_mut(keyboard)?);
        text.display(keyboard.composed())?;
        keyboard.commit(&mut Discard).or(Err(SHAPEDEX_TRUNCATED))
    })
}

/// Drops the keys, the chosen words and the continuations.
#[unsafe(no_mangle)]
pub extern "C" fn shapedex_keyboard_clear(
    keyboard: Option<&mut shapedex_keyboard>,
) -> shapedex_status {
    status_of(|| value_mut(keyboard).map(Keyboard::clear))
}
