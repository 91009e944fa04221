//! `cargo run -p store` serves on a free port of the loopback interface, and prints which.

#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("listening on {}", listener.local_addr()?);
    store::serve(listener).await
}
