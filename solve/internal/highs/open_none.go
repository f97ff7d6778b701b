//go:build nohighs || !(linux || darwin || windows) || android || !(amd64 || arm64)

package highs

func open(string) (*Library, error) { return nil, errLeftOut }
