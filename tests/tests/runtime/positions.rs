//! Lines and columns, against a twin that counts from the start each time.

use fa_runtime::Positions;

type Place = (usize, usize, usize, usize);

fn at(positions: &mut Positions<'_>, offset: usize) -> Option<Place> {
    let position = positions.at(offset)?;
    Some((position.line, position.column, position.byte_column, position.utf16_column))
}

/// The offset and place of each character, and of the end.
fn naive_places(text: &str) -> Vec<(usize, Place)> {
    let mut place = (1, 1, 1, 1);
    let mut places = vec![(0, place)];
    for (offset, character) in text.char_indices() {
        let (line, column, bytes, utf16) = place;
        let end = offset + character.len_utf8();
        place = if character == '\n' || character == '\r' && !text[end..].starts_with('\n') {
            (line + 1, 1, 1, 1)
        } else if character == '\r' {
            place
        } else {
            (line, column + 1, bytes + character.len_utf8(), utf16 + character.len_utf16())
        };
        places.push((end, place));
    }
    places
}

fn below(seed: &mut u64, bound: usize) -> usize {
    *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*seed >> 33) as usize % bound
}

fn random_text(seed: &mut u64, pieces: usize) -> String {
    let mut text = String::new();
    for _ in 0..pieces {
        let piece = ["a", "ab cd", "\n", "\r", "\r\n", "é", "€", "😀", "\t"][below(seed, 9)];
        // Now and then a stretch longer than the distance between the index's marks.
        text += &piece.repeat(if below(seed, 200) == 0 { 1100 } else { 1 + below(seed, 4) });
    }
    text
}

#[test]
fn each_line_ending_and_each_kind_of_column() {
    let mut positions = Positions::new("a\nb\r\nc\ré😀x");
    assert_eq!(at(&mut positions, 0), Some((1, 1, 1, 1)));
    assert_eq!(at(&mut positions, 2), Some((2, 1, 1, 1)));
    assert_eq!(at(&mut positions, 4), Some((2, 2, 2, 2)), "between CR and LF");
    assert_eq!(at(&mut positions, 5), Some((3, 1, 1, 1)));
    assert_eq!(at(&mut positions, 13), Some((4, 3, 7, 4)));
}

#[test]
fn the_end_has_a_position_and_nothing_after_it() {
    assert_eq!(at(&mut Positions::new(""), 0), Some((1, 1, 1, 1)));
    let mut positions = Positions::new("a\n");
    assert_eq!(at(&mut positions, 3), None);
    assert_eq!(at(&mut positions, usize::MAX), None);
    assert_eq!(at(&mut positions, 2), Some((2, 1, 1, 1)));
}

#[test]
fn a_byte_order_mark_can_be_left_out_in_both_directions() {
    let text = "\u{FEFF}ab\né";
    assert_eq!(at(&mut Positions::new(text), 3), Some((1, 2, 4, 2)));
    let mut positions = Positions::new(text).skip_bom();
    for (offset, place) in
        [(8, (2, 2, 3, 2)), (4, (1, 2, 2, 2)), (3, (1, 1, 1, 1)), (0, (1, 1, 1, 1))]
    {
        assert_eq!(at(&mut positions, offset), Some(place));
    }
    assert_eq!((positions.offset(2, 1), positions.offset(1, 1)), (Some(6), Some(3)));
    assert_eq!(positions.offset_utf16(1, 2), Some(4));
    assert_eq!(at(&mut Positions::new("ab").skip_bom(), 1), Some((1, 2, 2, 2)));
}

#[test]
fn bytes_need_not_be_utf8() {
    let mut positions = Positions::new(b"\xC3a\x80\n\xFF");
    assert_eq!(at(&mut positions, 3), Some((1, 3, 4, 3)));
    assert_eq!(positions.at(5).map(|end| (end.line, end.column)), Some((2, 2)));
}

#[test]
fn any_order_agrees_with_the_naive_twin() {
    for mut seed in 0..12 {
        let pieces = [5, 60, 600][seed as usize % 3];
        let text = random_text(&mut seed, pieces);
        let places = naive_places(&text);
        let falling = places.iter().rev().step_by(1 + places.len() / 60).collect();
        let random = (0..120).map(|_| &places[below(&mut seed, places.len())]).collect();
        for order in [places.iter().collect::<Vec<_>>(), falling, random] {
            let mut positions = Positions::new(&text);
            for &(offset, place) in order {
                assert_eq!(at(&mut positions, offset), Some(place), "{offset} in {text:?}");
            }
        }
    }
}

#[test]
fn offsets_are_the_way_back_in_any_order() {
    let (pieces, seed) = (["a", "bc d", "é", "😀", "\n", "\r\n", "\r", "\n\n"], &mut 7);
    for length in [0, 1, 2, 5, 30, 1500] {
        let text: String = (0..length).map(|_| pieces[below(seed, pieces.len())]).collect();
        let mut places = naive_places(&text);
        places.retain(|&(at, _)| !(text[..at].ends_with('\r') && text[at..].starts_with('\n')));
        let (mut positions, lines) = (Positions::new(&text), places.last().unwrap().1.0);
        for _ in 0..300 {
            let (line, column) = (below(seed, lines + 2), below(seed, 9));
            let last_before = |column_of: fn(Place) -> usize| {
                let found = places.iter().rfind(|it| it.1.0 == line && column_of(it.1) <= column);
                found.map(|it| it.0)
            };
            assert_eq!(
                positions.offset(line, column),
                last_before(|place| place.1),
                "{line}:{column}"
            );
            assert_eq!(
                positions.offset_utf16(line, column),
                last_before(|place| place.3),
                "{line}:{column}"
            );
            let (offset, place) = places[below(seed, places.len())];
            assert_eq!(at(&mut positions, offset), Some(place));
        }
        assert_eq!(positions.offset(lines, usize::MAX), Some(text.len()));
    }
}
