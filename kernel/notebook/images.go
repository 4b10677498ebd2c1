package notebook

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/yuin/goldmark/ast"
)

var imageTypes = map[string]string{
	".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".gif": "image/gif", ".webp": "image/webp", ".svg": svgType,
}

// image puts the picture itself in the page, or else says where it is.
func (p *prose) image(node ast.Node, source []byte) string {
	address := string(node.(*ast.Image).Destination)
	description, _ := flatten(node, source)
	uri, err := p.dataURI(address)
	if err != nil {
		p.warnings = append(p.warnings, fmt.Sprintf("the image %s is left out: %v", address, err))
		return html.EscapeString("[" + description + ": " + address + "]")
	}
	return `<img alt="` + html.EscapeString(description) + `" src="` + html.EscapeString(uri) + `">`
}

func (p *prose) dataURI(address string) (string, error) {
	if strings.HasPrefix(address, "data:image/") {
		return address, nil
	}
	if unescaped, err := url.PathUnescape(address); err == nil {
		address = unescaped
	}
	mime := imageTypes[strings.ToLower(filepath.Ext(address))]
	var data []byte
	var err error
	switch name, attached := strings.CutPrefix(address, "attachment:"); {
	case strings.Contains(address, "://"):
		return "", errors.New("pages load nothing from the network; save it beside the notebook")
	case mime == "":
		return "", errors.New("its name must end in .png, .jpg, .gif, .webp or .svg")
	case attached:
		var encoded multiline
		if json.Unmarshal(p.cell.stored.Attachments[name][mime], &encoded) != nil {
			return "", errors.New("the cell has no such attachment")
		}
		if data, err = base64.StdEncoding.DecodeString(string(encoded)); err != nil && mime == svgType {
			data, err = []byte(encoded), nil
		}
	case filepath.IsAbs(address):
		data, err = os.ReadFile(address)
	default:
		data, err = os.ReadFile(filepath.Join(p.folder, address))
	}
	return "data:" + mime + ";base64," + base64.StdEncoding.EncodeToString(data), err
}
