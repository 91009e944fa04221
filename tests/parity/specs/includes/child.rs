pub const EIGHT: u8 = 8;
