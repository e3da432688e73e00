package packed

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"slices"

	"github.com/awsq/awsq/internal/base/spool"
)

// File is a spool for rows, which may hold secrets. It is encrypted with a key that exists only in memory. The zero
// value is empty. It is not safe for concurrent use.
type File struct {
	spool      spool.Spool
	key        cipher.Block
	isInMemory bool
}

// Size returns the number of bytes so far.
func (f *File) Size() int64 { return f.spool.Size() }

// IsInMemory reports whether the data has stayed in memory because no file could be made, as in a read-only container.
func (f *File) IsInMemory() bool { return f.isInMemory }

// Write appends data. It fails if the file was made and cannot take it, as on a full disk.
func (f *File) Write(data []byte) (int, error) {
	data = slices.Clone(data)
	f.streamAt(f.Size()).XORKeyStream(data, data)
	written, err := f.spool.Write(data)
	if cause, ok := errors.AsType[*fs.PathError](err); ok && cause.Op != "write" {
		f.isInMemory = true
		return len(data), nil
	}
	return written, err
}

// Reader returns a reader of a span.
func (f *File) Reader(span spool.Span) io.Reader {
	return cipher.StreamReader{S: f.streamAt(span.Offset), R: f.spool.Reader(span)}
}

// Close gives up the file.
func (f *File) Close() error { return f.spool.Close() }

// streamAt returns the cipher for the bytes from an offset on. Counter mode can begin anywhere.
func (f *File) streamAt(offset int64) cipher.Stream {
	if f.key == nil {
		// Neither call can fail: crypto/rand ends the program instead, and the size is one of AES's.
		secret := make([]byte, 32)
		_, _ = rand.Read(secret)
		f.key, _ = aes.NewCipher(secret)
	}
	var counter, skipped [aes.BlockSize]byte
	binary.BigEndian.PutUint64(counter[8:], uint64(offset/aes.BlockSize))
	stream := cipher.NewCTR(f.key, counter[:])
	stream.XORKeyStream(skipped[:], skipped[:offset%aes.BlockSize])
	return stream
}
