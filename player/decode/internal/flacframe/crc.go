package flacframe

func crc8(data []byte) byte {
	var crc byte
	for _, b := range data {
		crc ^= b
		for range 8 {
			crc = crc<<1 ^ crc>>7*0x07
		}
	}
	return crc
}

// crc16Tables gives the effect of a byte followed by 0 to 7 zero bytes.
var crc16Tables = func() (t [8][256]uint16) {
	for b := range 256 {
		crc := uint16(b) << 8
		for k := range t {
			for range 8 {
				crc = crc<<1 ^ crc>>15*0x8005
			}
			t[k][b] = crc
		}
	}
	return t
}()

// CRC16 continues a frame's checksum, which starts at 0, over data. It is 0
// again after a whole frame that is intact.
func CRC16(crc uint16, data []byte) uint16 {
	t := &crc16Tables
	for ; len(data) >= 8; data = data[8:] {
		crc = t[5][data[2]] ^ t[4][data[3]] ^ t[3][data[4]] ^ t[2][data[5]] ^ t[1][data[6]] ^ t[0][data[7]] ^
			t[7][data[0]^byte(crc>>8)] ^ t[6][data[1]^byte(crc)]
	}
	for _, b := range data {
		crc = crc<<8 ^ t[0][b^byte(crc>>8)]
	}
	return crc
}
