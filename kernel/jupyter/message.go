package jupyter

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"slices"
	"strconv"
	"sync/atomic"
	"time"
)

const protocolVersion = "5.3"

var (
	delimiter   = []byte("<IDS|MSG>")
	emptyObject = json.RawMessage("{}")
)

type header struct {
	ID       string `json:"msg_id"`
	Type     string `json:"msg_type"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Version  string `json:"version"`
}

// message is one message received, with its signature verified.
type message struct {
	route     [][]byte // the frames that lead a reply back to the sender
	header    header
	rawHeader json.RawMessage
	content   json.RawMessage
}

// codec turns messages into signed frames and back.
type codec struct {
	key     []byte
	newHash func() hash.Hash
	session string
	count   atomic.Int64
}

func newCodec(c connection) *codec {
	return &codec{key: []byte(c.Key), newHash: signatureSchemes[c.SignatureScheme], session: rand.Text()}
}

// sign returns nothing for an empty key, which is how the protocol turns signing off.
func (c *codec) sign(parts [][]byte) []byte {
	if len(c.key) == 0 {
		return nil
	}
	mac := hmac.New(c.newHash, c.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// decode reads the frames route..., delimiter, signature, header, parent, metadata, content.
func (c *codec) decode(frames [][]byte) (message, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, delimiter) })
	if at < 0 || len(frames) < at+6 {
		return message{}, errors.New("it is not a Jupyter message")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(c.key) > 0 && !hmac.Equal(signature, c.sign(parts)) {
		return message{}, errors.New("its signature is wrong")
	}
	m := message{route: frames[:at], rawHeader: parts[0], content: parts[3]}
	if err := json.Unmarshal(m.rawHeader, &m.header); err != nil {
		return message{}, fmt.Errorf("its header cannot be read: %w", err)
	}
	return m, nil
}

// encode makes the frames of a message that results from parent. Content is anything JSON can hold.
func (c *codec) encode(route [][]byte, parent message, messageType string, content any) ([][]byte, error) {
	head, headErr := json.Marshal(header{
		ID:       c.session + "_" + strconv.FormatInt(c.count.Add(1), 10),
		Type:     messageType,
		Session:  c.session,
		Username: "navarch",
		Date:     time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"),
		Version:  protocolVersion,
	})
	body, bodyErr := json.Marshal(content)
	if err := errors.Join(headErr, bodyErr); err != nil {
		return nil, err
	}
	if parent.rawHeader == nil {
		parent.rawHeader = emptyObject
	}
	parts := [][]byte{head, parent.rawHeader, emptyObject, body}
	return slices.Concat(route, [][]byte{delimiter, c.sign(parts)}, parts), nil
}
