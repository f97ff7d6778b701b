package grid

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"sawfront/instances/internal/lexicon"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Text is the content of a text file, in UTF-8 with \n between its lines.
type Text struct {
	Content  string
	CodePage string // in which bytes that are not Unicode were read, if there were any

	source []byte
	page   encoding.Encoding
}

// foreignFormats are files that planners try, by their first bytes.
var foreignFormats = []struct{ start, name string }{
	{"\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password"},
	{"%PDF", "a PDF"},
	{"{\\rtf", "a word processor's file"},
	{"<?xml", "XML"},
	{"<!DOCTYPE", "a web page"},
	{"<html", "a web page"},
	{"<table", "a web page"},
}

// Decode works out the encoding of a text file, and refuses a file that is not text.
func Decode(data []byte) (Text, error) {
	text := Text{source: data}
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return Text{}, err
		}
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	for _, format := range foreignFormats {
		if bytes.HasPrefix(data, []byte(format.start)) {
			return Text{}, fmt.Errorf("it is %s, which Sawfront cannot read; save the list as .xlsx, .ods or CSV", format.name)
		}
	}
	if isBinary(data) {
		return Text{}, errors.New("it is neither text nor a workbook; export the cut list as CSV")
	}
	if text.Content = string(data); !utf8.Valid(data) {
		if text.CodePage, text.page = lexicon.CodePage(data); text.CodePage == lexicon.Western {
			text.Content = fromWindows1252(data)
		} else {
			text.Content, _ = text.page.NewDecoder().String(text.Content) // it replaces what is invalid
		}
	}
	text.Content = strings.ReplaceAll(strings.ReplaceAll(text.Content, "\r\n", "\n"), "\r", "\n")
	text.Content = unfenced(strings.TrimRight(text.Content, "\x00\x1a")) // DOS programs end a file with ^Z
	return text, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and UTF-16 also by the zero halves of ASCII letters.
// It leaves the mark in the text, so that encoding the text again gives the same bytes.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch third := len(head) / 3; {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > third+zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > third+zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary allows for the odd control character. NUL does not count, since fixed-width exports pad with it.
func isBinary(data []byte) bool {
	head, controls := data[:min(len(data), 4096)], 0
	for _, b := range head {
		if b > 0 && b < ' ' && !strings.ContainsRune("\t\n\r\x1b", rune(b)) {
			controls++
		}
	}
	return controls > 2+len(head)/50
}

// fromWindows1252 keeps what is valid UTF-8, since a file edited on two systems holds both encodings.
func fromWindows1252(data []byte) string {
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// unfenced drops the code fence around text copied from a chat, and keeps the line numbers.
func unfenced(text string) string {
	if !strings.HasPrefix(strings.TrimSpace(text), "```") {
		return text
	}
	before, fenced, _ := strings.Cut(text, "```")
	_, content, _ := strings.Cut(fenced, "\n")
	return before + "\n" + strings.TrimRight(content, "` \n")
}
