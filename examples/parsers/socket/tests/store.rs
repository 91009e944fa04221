//! The store, through a socket on the loopback interface.

use std::net::SocketAddr;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

async fn start() -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(store::serve(listener));
    address
}

/// All that the store answers to `requests`, which are sent `piece` bytes at a time.
async fn exchange(address: SocketAddr, requests: &[u8], piece: usize) -> Vec<u8> {
    let mut socket = TcpStream::connect(address).await.unwrap();
    socket.set_nodelay(true).unwrap();
    for piece in requests.chunks(piece) {
        socket.write_all(piece).await.unwrap();
        tokio::task::yield_now().await;
    }
    socket.shutdown().await.unwrap();
    let mut answers = Vec::new();
    socket.read_to_end(&mut answers).await.unwrap();
    answers
}

#[tokio::test]
async fn blobs_come_back_whole_however_the_requests_are_cut() {
    for piece in [1, 3, 1000] {
        let requests = b"get \xC3\xA9\nput \xC3\xA9 8\n\xFF\x00get a\nget \xC3\xA9\r\n";
        let answers = exchange(start().await, requests, piece).await;
        assert_eq!(answers, b"missing\nstored\n8\n\xFF\x00get a\n");
    }
}

#[tokio::test]
async fn a_request_is_answered_while_its_client_and_another_wait() {
    let address = start().await;
    let mut stalled = TcpStream::connect(address).await.unwrap();
    stalled.write_all(b"put a 2\n1").await.unwrap();
    assert_eq!(exchange(address, b"get a\n", 9).await, b"missing\n");
    stalled.write_all(b"2").await.unwrap();
    stalled.read_exact(&mut [0; b"stored\n".len()]).await.unwrap();
    assert_eq!(exchange(address, b"get a\n", 9).await, b"2\n12");
}

#[tokio::test]
async fn mistakes_are_answered() {
    let address = start().await;
    assert_eq!(
        exchange(address, b"get a\n?", 99).await,
        b"missing\nerror: no request starts at byte 6\n"
    );
    assert_eq!(exchange(address, b"put a 5\nab", 99).await, b"error: the blob is cut short\n");
}
