pub const NINE: u8 = 9;
