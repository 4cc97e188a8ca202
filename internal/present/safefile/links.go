package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// IsStream reports whether path names a device, a pipe or an open file of this process. None can be replaced.
func IsStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir() && (!info.Mode().IsRegular() || leadsToDescriptor(path))
}

// Names reports whether path is a name such as /dev/stdout for an open file.
func Names(path string, file *os.File) bool {
	named, err := os.Stat(path)
	if err != nil || !leadsToDescriptor(path) {
		return false
	}
	open, err := file.Stat()
	return err == nil && os.SameFile(named, open)
}

func leadsToDescriptor(path string) bool {
	end, err := followLinks(path)
	return err == nil && isDescriptor(end)
}

func isDescriptor(path string) bool {
	folder, err := filepath.EvalSymlinks(filepath.Dir(path))
	return err == nil && (folder == "/dev/fd" || strings.HasPrefix(folder, "/proc/") && strings.HasSuffix(folder, "/fd"))
}

// followLinks returns the end of a chain of links, which need not exist. It stops at a descriptor.
func followLinks(path string) (string, error) {
	const longestChain = 40
	for range longestChain {
		target, err := os.Readlink(path)
		if err != nil || isDescriptor(path) {
			return path, nil
		}
		if !filepath.IsAbs(target) {
			// Cleaning the path would misread a .. that follows a linked folder.
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return "", errors.New("its symbolic links form a loop")
}
