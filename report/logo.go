package report

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // A logo is a JPEG
	_ "image/png"  // or a PNG.

	"headframe/specs"
)

const maxLogoPixels = 25_000_000

func checkLogo(study *specs.Study) error {
	logo := study.Files.Logo
	if logo.Content == nil {
		return nil
	}
	size, _, err := image.DecodeConfig(bytes.NewReader(logo.Content))
	if err == nil && size.Width*size.Height > maxLogoPixels {
		err = fmt.Errorf("%d by %d pixels is too large", size.Width, size.Height)
	}
	if err == nil {
		_, _, err = image.Decode(bytes.NewReader(logo.Content))
	}
	if err != nil {
		return specs.Problems{
			study.Origin.Problem(
				"logo",
				fmt.Sprintf("cannot use %s: %v", logo.Path, err),
				"give a PNG or JPEG file, about 600 pixels wide",
			),
		}
	}
	return nil
}
