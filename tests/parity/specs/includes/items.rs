const SEVEN: u8 = 7;
