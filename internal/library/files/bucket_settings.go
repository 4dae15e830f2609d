package files

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"
)

// Bucket says where on an S3 server a library's files are.
type Bucket struct {
	// Endpoint is the server, as in https://s3.example.edu.
	Endpoint string `json:"endpoint"`
	Name     string `json:"bucket"`
	// Prefix is a folder in the bucket.
	Prefix string `json:"prefix,omitempty"`
	// Region is asked of the server if it is empty.
	Region string `json:"region,omitempty"`
	// The keys come from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY if both are empty.
	AccessKey string `json:"access_key,omitempty"`
	SecretKey string `json:"secret_key,omitempty"`
}

// String leaves out the keys.
func (b Bucket) String() string { return "the bucket " + b.Name }

// keys are never asked of a metadata service, or read from another program's files.
func (b Bucket) keys() (*credentials.Credentials, error) {
	id, secret, session := b.AccessKey, b.SecretKey, ""
	if id == "" && secret == "" {
		id, secret, session = os.Getenv("AWS_ACCESS_KEY_ID"), os.Getenv("AWS_SECRET_ACCESS_KEY"), os.Getenv("AWS_SESSION_TOKEN")
	}
	if id == "" || secret == "" {
		return nil, errors.New(`the media's bucket needs both "access_key" and "secret_key", or else AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY`)
	}
	return credentials.NewStaticV4(id, secret, session), nil
}

// Client gives a client of the bucket's server. It sends nothing yet.
func (b Bucket) Client() (*minio.Client, error) {
	server, err := url.Parse(strings.TrimSpace(b.Endpoint))
	if err != nil || server.Scheme != "https" && server.Scheme != "http" || server.Hostname() == "" ||
		server.User != nil || strings.Trim(server.Path, "/") != "" || server.RawQuery != "" {
		return nil, errors.New(`the media's "endpoint" must be only the address of an S3 server, such as https://s3.example.edu`)
	}
	if err := s3utils.CheckValidBucketName(b.Name); err != nil {
		return nil, fmt.Errorf(`the media's "bucket" must be the name of one: %w`, err)
	}
	keys, err := b.keys()
	if err != nil {
		return nil, err
	}
	secure := server.Scheme == "https"
	transport, err := minio.DefaultTransport(secure)
	if err != nil {
		return nil, err
	}
	transport.MaxIdleConnsPerHost = transport.MaxIdleConns // each listener's request makes one of ours
	transport.ResponseHeaderTimeout = 0                    // each request has its own limit; see patience
	const attempts = 3                                     // a player retries too, and should hear soon that it must
	return minio.New(server.Host, &minio.Options{Creds: keys, Secure: secure, Region: b.Region, Transport: transport, MaxRetries: attempts})
}

func openBucket(ctx context.Context, settings Bucket) (*bucket, error) {
	client, err := settings.Client()
	if err != nil {
		return nil, err
	}
	b := &bucket{client: client, name: settings.Name}
	if prefix := strings.Trim(settings.Prefix, "/"); prefix != "" {
		b.prefix = prefix + "/"
	}
	limited, stop := context.WithTimeout(ctx, patience)
	defer stop()
	// A listing, unlike a HEAD, is refused with a reason.
	for first := range client.ListObjectsIter(limited, b.name, minio.ListObjectsOptions{Prefix: b.key(name(incoming)) + "/", MaxKeys: 1}) {
		if first.Err != nil {
			return nil, fmt.Errorf("%v at %s: %w", settings, client.EndpointURL(), b.failure(ctx, first.Err))
		}
		break
	}
	return b, b.failure(ctx, limited.Err())
}

// patience is how long a bucket's server may keep silent.
var patience = 30 * time.Second

// patienceFor allows for sending or copying a file at 256 KB a second.
func patienceFor(size int64) time.Duration { return 2*patience + time.Duration(size>>18)*time.Second }
