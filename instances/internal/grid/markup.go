package grid

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2"
	lexer "github.com/tdewolff/parse/v2/xml"
)

// A sheet is tens of megabytes of markup, on which encoding/xml spends several times as long as this lexer does.

// A visitor gets the elements of a part by their local names, so that no prefix matters.
// What it is given holds only until it returns.
type visitor interface {
	start(*element) error
	text([]byte)
	end(name string) error
}

// An element is a start tag.
type element struct {
	name       string
	attributes [][2][]byte // the local name and the quoted value
}

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if string(a[0]) == name {
			value, _ := unescaped(a[1][1 : len(a[1])-1])
			return string(value)
		}
	}
	return ""
}

func unescaped(text []byte) (plain []byte, err error) {
	if bytes.IndexByte(text, '&') < 0 {
		return text, nil
	}
	token, err := xml.NewDecoder(bytes.NewReader(text)).RawToken()
	plain, _ = token.(xml.CharData)
	return plain, err
}

func local(name []byte) []byte { return name[bytes.IndexByte(name, ':')+1:] }

// walk feeds a part in UTF-8 to a visitor, and refuses markup that is broken or cut short.
func walk(part io.Reader, v visitor) error {
	w := walker{visitor: v, names: map[string]string{}}
	pieces := bufio.NewScanner(filling{part})
	pieces.Buffer(make([]byte, 32<<10), maxUnpackedODS+1)
	pieces.Split(beforeLastTag)
	for pieces.Scan() {
		if err := w.walk(pieces.Bytes()); err != nil {
			return err
		}
	}
	if pieces.Err() != nil || len(w.open) > 0 {
		return errDamaged
	}
	return nil
}

// filling reads as much as is asked for. Otherwise a long text would be searched anew after every few kilobytes.
type filling struct{ io.Reader }

func (f filling) Read(into []byte) (n int, err error) {
	for n < len(into) && err == nil {
		var more int
		more, err = f.Reader.Read(into[n:])
		n += more
	}
	return n, err
}

// beforeLastTag cuts markup into pieces for the lexer, which would otherwise hold all of it in memory.
// A comment or a CDATA section may hide a "<", so from the first of those on the rest is one piece.
func beforeLastTag(data []byte, atEOF bool) (size int, piece []byte, err error) {
	if size = len(data); !atEOF {
		if size = bytes.Index(data, []byte("<!")); size < 0 {
			size = bytes.LastIndexByte(data, '<')
		}
	}
	if size <= 0 {
		return 0, nil, nil
	}
	return size, data[:size], nil
}

type walker struct {
	visitor
	tag   element
	open  []string
	names map[string]string // each is allocated once
}

func (w *walker) walk(piece []byte) (err error) {
	if !utf8.Valid(piece) {
		return errDamaged
	}
	input := parse.NewInputBytes(piece)
	defer input.Restore()
	for tokens := lexer.NewLexer(input); err == nil; {
		switch kind, _ := tokens.Next(); kind {
		case lexer.ErrorToken:
			if !errors.Is(tokens.Err(), io.EOF) {
				return errDamaged
			}
			return nil
		case lexer.StartTagToken:
			err = w.push(tokens.Text())
		case lexer.AttributeToken:
			value := tokens.AttrVal()
			if len(value) < 2 || value[0] != '"' && value[0] != '\'' || len(w.tag.attributes) > MaxColumns {
				return errDamaged
			}
			w.tag.attributes = append(w.tag.attributes, [2][]byte{local(tokens.Text()), value})
		case lexer.StartTagCloseToken, lexer.StartTagCloseVoidToken:
			if err = w.start(&w.tag); err == nil && kind == lexer.StartTagCloseVoidToken {
				err = w.pop([]byte(w.tag.name))
			}
		case lexer.EndTagToken:
			err = w.pop(local(tokens.Text()))
		case lexer.CDATAToken:
			w.text(tokens.Text())
		case lexer.TextToken:
			text, err := unescaped(tokens.Text())
			if err != nil {
				return errDamaged
			}
			w.text(text)
		default: // a comment or a declaration
			w.tag = element{}
		}
	}
	return err
}

func (w *walker) push(prefixed []byte) error {
	const deepest, mostNames = 100, 1000 // far more than either format has
	name, known := w.names[string(prefixed)]
	if !known {
		if name = string(local(prefixed)); len(w.names) < mostNames {
			w.names[string(prefixed)] = name
		}
	}
	w.tag = element{name, w.tag.attributes[:0]}
	if w.open = append(w.open, name); len(w.open) > deepest {
		return errDamaged
	}
	return nil
}

func (w *walker) pop(name []byte) error {
	last := len(w.open) - 1
	if last < 0 || w.open[last] != string(name) {
		return errDamaged
	}
	closed := w.open[last]
	w.open = w.open[:last]
	return w.end(closed)
}
