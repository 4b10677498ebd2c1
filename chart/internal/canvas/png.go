package canvas

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

type raster struct{ *vgimg.Canvas }

// NewPNG returns a PNG surface of dpi pixels to the inch.
func NewPNG(width, height vg.Length, dpi int) Surface {
	return glyphFallback{raster{vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(dpi))}}
}

// Bytes records the resolution in a pHYs chunk, so that a word processor places the picture at its size.
func (r raster) Bytes() ([]byte, error) {
	var out bytes.Buffer
	if err := png.Encode(&out, r.Image()); err != nil {
		return nil, err
	}
	const endOfHeader, unitIsMetre = 33, 1
	perMetre := uint32(math.Round(r.DPI() / 0.0254))
	chunk := []byte("\x00\x00\x00\x09pHYs")
	chunk = append(binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(chunk, perMetre), perMetre), unitIsMetre)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	return slices.Insert(out.Bytes(), endOfHeader, chunk...), nil
}
