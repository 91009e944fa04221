//! A store of blobs, which scans its requests straight from a tokio socket.
//!
//! ```text
//! put logo 3\n<any three bytes>   answers   stored\n
//! get logo\n                      answers   3\n<those bytes>, or missing\n
//! ```
//!
//! A `Stream` reads through `std::io::Read`, and loses nothing when its reader would block. So the reader
//! only tries the socket, and the task waits whenever the stream says that it would have to.

use fa_runtime::{Scan, Stream};
use std::collections::HashMap;
use std::io::{self, ErrorKind, Read};
use std::sync::{Arc, Mutex};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};

const LONGEST_LINE: usize = 1 << 10;
const LARGEST_BLOB: u64 = 1 << 24;

type Blobs = Arc<Mutex<HashMap<String, Vec<u8>>>>;

#[derive(Scan)]
enum Request {
    #[regex(r"put (?<key>\S+) (?<length>[0-9]+)\r?\n")]
    Put { key: String, length: u64 },
    #[regex(r"get (?<key>\S+)\r?\n")]
    Get { key: String },
}

struct Socket(TcpStream);

impl Read for Socket {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.try_read(buffer)
    }
}

struct Connection(Stream<Request, Socket>);

impl Connection {
    /// The next request, or `None` once the client has finished.
    async fn request(&mut self) -> io::Result<Option<Request>> {
        loop {
            match self.0.next() {
                None => return Ok(None),
                Some(Ok((Ok(request), _))) => return Ok(Some(request)),
                Some(Ok((Err(()), span))) => {
                    return Err(io::Error::other(format!(
                        "no request starts at byte {}",
                        span.start
                    )));
                }
                Some(Err(error)) if error.is_temporary() => self.0.get_ref().0.readable().await?,
                Some(Err(error)) => return Err(error.into()),
            }
        }
    }

    /// The `length` bytes after the last request.
    async fn body(&mut self, length: u64) -> io::Result<Vec<u8>> {
        let mut body = Vec::new();
        loop {
            let outcome = self.0.raw().take(length - body.len() as u64).read_to_end(&mut body);
            match outcome {
                Ok(_) if body.len() as u64 == length => return Ok(body),
                Ok(_) => return Err(io::Error::other("the blob is cut short")),
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    self.0.get_ref().0.readable().await?
                }
                Err(error) => return Err(error),
            }
        }
    }

    async fn answer(&mut self, text: &[u8]) -> io::Result<()> {
        self.0.get_mut().0.write_all(text).await
    }

    async fn serve(&mut self, blobs: &Blobs) -> io::Result<()> {
        let lock = || blobs.lock().expect("nothing panics while it is held");
        while let Some(request) = self.request().await? {
            let answer = match request {
                Request::Put { length, .. } if length > LARGEST_BLOB => {
                    return Err(io::Error::other(format!(
                        "a blob has at most {LARGEST_BLOB} bytes"
                    )));
                }
                Request::Put { key, length } => {
                    let blob = self.body(length).await?;
                    lock().insert(key, blob);
                    b"stored\n".to_vec()
                }
                Request::Get { key } => match lock().get(&key) {
                    Some(blob) => [format!("{}\n", blob.len()).as_bytes(), blob].concat(),
                    None => b"missing\n".to_vec(),
                },
            };
            self.answer(&answer).await?;
        }
        Ok(())
    }
}

/// Serves each client of `listener` in a task of its own. A client that makes a mistake is told, and dropped.
///
/// # Errors
///
/// If the listener fails.
pub async fn serve(listener: TcpListener) -> io::Result<()> {
    let blobs = Blobs::default();
    loop {
        let (socket, blobs) = (Socket(listener.accept().await?.0), blobs.clone());
        tokio::spawn(async move {
            let mut connection = Connection(Stream::new(socket).token_limit(LONGEST_LINE));
            if let Err(error) = connection.serve(&blobs).await {
                // The client may be gone already.
                let _ = connection.answer(format!("error: {error}\n").as_bytes()).await;
            }
        });
    }
}
