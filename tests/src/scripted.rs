//! A loopback server that answers as a test tells it to.
//!
//! It speaks HTTP/1.1 on a bare socket, so that it can also break the protocol. Run its tests under
//! `#[tokio::test(start_paused = true)]` and back-off, polling and time-outs take no real time.

use std::collections::VecDeque;
use std::io::Write;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::Client;
use serde_json::{Value, json};
use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::task::{JoinHandle, JoinSet};
use tokio::time::Instant;
use tokio_rustls::TlsAcceptor;

/// A request as it arrived.
#[derive(Clone, Debug)]
pub struct Received {
    /// Its method.
    pub method: String,
    /// Its path and query, undecoded.
    pub target: String,
    /// Its headers, with names in lower case.
    pub headers: Vec<(String, String)>,
    /// Its body.
    pub body: Vec<u8>,
    /// When it came, on tokio's clock.
    pub at: Instant,
}

impl Received {
    /// The method and the target, as in `GET /fhir/Patient?name=a`.
    pub fn line(&self) -> String {
        format!("{} {}", self.method, self.target)
    }

    /// The target without its query.
    pub fn path(&self) -> &str {
        self.target.split('?').next().unwrap()
    }

    /// The undecoded value of a parameter in the query.
    pub fn param(&self, name: &str) -> Option<&str> {
        self.target.split_once('?')?.1.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    }

    /// The first header of that name.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    /// The body as text.
    pub fn text(&self) -> &str {
        str::from_utf8(&self.body).unwrap()
    }

    /// The body as JSON.
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }
}

/// What to do with a request. In its headers and in a body that is text, `{base}` and `{origin}` stand for the
/// server's.
#[derive(Clone, Debug, Default)]
pub struct Reply {
    status: u16,
    headers: Vec<(String, String)>,
    body: Vec<u8>,
    delay: Duration,
    fault: Option<Fault>,
    unsized_body: bool,
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    Reset,
    Hang,
    Cut(usize),
    Stall(usize),
}

impl Reply {
    /// This status with no body.
    pub fn status(status: u16) -> Self {
        Self { status, ..Self::default() }
    }

    /// A 200 with FHIR JSON, given as a `Value` or as text.
    pub fn ok(json: impl ToString) -> Self {
        Self::status(200).json(json)
    }

    /// A 200 with a searchset of `resources`, all matches, and perhaps a next link.
    pub fn page(resources: impl IntoIterator<Item = Value>, next: Option<&str>) -> Self {
        Self::ok(searchset(resources, next))
    }

    /// This status with an OperationOutcome of one error.
    pub fn outcome(status: u16, code: &str, diagnostics: &str) -> Self {
        let issue = json!({"severity": "error", "code": code, "diagnostics": diagnostics});
        Self::status(status).json(json!({"resourceType": "OperationOutcome", "issue": [issue]}))
    }

    /// Resets the connection once the request has been read.
    pub fn reset() -> Self {
        Self { fault: Some(Fault::Reset), ..Self::default() }
    }

    /// Never answers.
    pub fn hang() -> Self {
        Self { fault: Some(Fault::Hang), ..Self::default() }
    }

    /// Sets a header, in place of any of that name.
    pub fn header(mut self, name: &str, value: impl ToString) -> Self {
        self.headers.retain(|(key, _)| !key.eq_ignore_ascii_case(name));
        self.headers.push((name.to_owned(), value.to_string()));
        self
    }

    /// Sets a body of FHIR JSON.
    pub fn json(self, json: impl ToString) -> Self {
        self.body("application/fhir+json", json.to_string())
    }

    /// Sets any body.
    pub fn body(self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self { body: body.into(), ..self }.header("Content-Type", content_type)
    }

    /// Answers after this long.
    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    /// Closes the connection after this many bytes of the body.
    pub fn cut(self, bytes: usize) -> Self {
        Self { fault: Some(Fault::Cut(bytes)), ..self }
    }

    /// Falls silent after this many bytes of the body.
    pub fn stall(self, bytes: usize) -> Self {
        Self { fault: Some(Fault::Stall(bytes)), ..self }
    }

    /// Sends no `Content-Length`, and ends the body by closing the connection.
    pub fn without_length(self) -> Self {
        Self { unsized_body: true, ..self }
    }
}

/// A searchset of `resources`, all matches, and perhaps a next link.
pub fn searchset(resources: impl IntoIterator<Item = Value>, next: Option<&str>) -> Value {
    let entry = |resource| json!({"resource": resource, "search": {"mode": "match"}});
    let mut bundle = json!({"resourceType": "Bundle", "type": "searchset"});
    if let Some(next) = next {
        bundle["link"] = json!([{"relation": "next", "url": next}]);
    }
    let entries: Vec<Value> = resources.into_iter().map(entry).collect();
    if !entries.is_empty() {
        bundle["entry"] = entries.into();
    }
    bundle
}

/// `bytes` as one gzip member.
pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// A base URL on a loopback port that was bound and closed again, so that connecting to it is refused.
pub fn closed_url() -> String {
    // Another test's server may get the port next, but never at this address.
    let address = if cfg!(target_os = "linux") { "127.0.0.2:0" } else { "127.0.0.1:0" };
    format!("http://{}/fhir", std::net::TcpListener::bind(address).unwrap().local_addr().unwrap())
}

/// The server. It stops when it is dropped.
pub struct Scripted {
    state: Arc<State>,
    task: JoinHandle<()>,
}

type Script = Box<dyn FnMut(&Received) -> Reply + Send>;

struct State {
    origin: String,
    script: Mutex<Script>,
    received: Mutex<Vec<Received>>,
}

impl Scripted {
    /// Answers each request as `script` says.
    pub async fn start(script: impl FnMut(&Received) -> Reply + Send + 'static) -> Self {
        Self::listen(Box::new(script), None).await
    }

    /// Gives these replies in order, and a 500 to any further request.
    pub async fn replying(replies: impl IntoIterator<Item = Reply>) -> Self {
        let mut replies: VecDeque<Reply> = replies.into_iter().collect();
        Self::start(move |_| {
            replies.pop_front().unwrap_or_else(|| Reply::outcome(500, "exception", "the script has ended"))
        })
        .await
    }

    /// Like [`start`](Self::start), over HTTPS.
    pub async fn start_tls(tls: TlsAcceptor, script: impl FnMut(&Received) -> Reply + Send + 'static) -> Self {
        Self::listen(Box::new(script), Some(tls)).await
    }

    async fn listen(script: Script, tls: Option<TlsAcceptor>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let origin = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr().unwrap());
        let state = Arc::new(State { origin, script: Mutex::new(script), received: Mutex::default() });
        Self { task: tokio::spawn(accept(listener, tls, Arc::clone(&state))), state }
    }

    /// The scheme, host and port.
    pub fn origin(&self) -> String {
        self.state.origin.clone()
    }

    /// The base URL: the origin and `/fhir`.
    pub fn url(&self) -> String {
        format!("{}/fhir", self.state.origin)
    }

    /// An R4 client with every default.
    pub fn client(&self) -> Client {
        Client::new(self.url()).unwrap()
    }

    /// Every request so far.
    pub fn requests(&self) -> Vec<Received> {
        self.state.received.lock().unwrap().clone()
    }

    /// The [`line`](Received::line) of every request so far.
    pub fn lines(&self) -> Vec<String> {
        self.requests().iter().map(Received::line).collect()
    }
}

impl Drop for Scripted {
    fn drop(&mut self) {
        self.task.abort();
    }
}

async fn accept(listener: TcpListener, tls: Option<TlsAcceptor>, state: Arc<State>) {
    let mut tasks = JoinSet::new();
    // A paused clock jumps to the next timer whenever tasks wait for a socket. This keeps that timer near, so that
    // the jump is never to a request's time-out.
    tasks.spawn(async {
        loop {
            tokio::time::sleep(Duration::from_millis(2)).await;
        }
    });
    while let Ok((mut socket, _)) = listener.accept().await {
        while tasks.try_join_next().is_some() {}
        let (tls, state) = (tls.clone(), Arc::clone(&state));
        tasks.spawn(async move {
            socket.set_nodelay(true).ok()?;
            let reset = match tls {
                Some(tls) => converse(tls.accept(&mut socket).await.ok()?, &state).await?,
                None => converse(&mut socket, &state).await?,
            };
            reset.then(|| socket.set_zero_linger().ok())?
        });
    }
}

/// Answers requests until the connection is to end, and says whether by a reset.
async fn converse(socket: impl AsyncRead + AsyncWrite + Unpin, state: &State) -> Option<bool> {
    let mut socket = BufReader::new(socket);
    loop {
        let request = read_request(&mut socket).await?;
        state.received.lock().unwrap().push(request.clone());
        let reply = (state.script.lock().unwrap())(&request);
        if !reply.delay.is_zero() {
            tokio::time::sleep(reply.delay).await;
        }
        let (mut bytes, body) = render(&reply, &state.origin);
        match reply.fault {
            Some(Fault::Reset) => return Some(true),
            Some(Fault::Hang) => bytes.clear(),
            Some(Fault::Cut(sent) | Fault::Stall(sent)) => bytes.extend(&body[..sent.min(body.len())]),
            None => bytes.extend(body),
        }
        socket.write_all(&bytes).await.ok()?;
        socket.flush().await.ok()?;
        if matches!(reply.fault, Some(Fault::Hang | Fault::Stall(_))) {
            socket.read_to_end(&mut Vec::new()).await.ok()?;
        }
        if reply.fault.is_some() || reply.unsized_body {
            socket.shutdown().await.ok()?;
            return Some(false);
        }
    }
}

async fn read_request(socket: &mut BufReader<impl AsyncRead + Unpin>) -> Option<Received> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        socket.read_line(&mut head).await.ok().filter(|&read| read > 0)?;
    }
    let mut lines = head.lines();
    let mut start = lines.next()?.split(' ').map(str::to_owned);
    let headers = lines.filter_map(|line| line.split_once(':'));
    let mut request = Received {
        method: start.next()?,
        target: start.next()?,
        headers: headers.map(|(name, value)| (name.to_ascii_lowercase(), value.trim().to_owned())).collect(),
        body: Vec::new(),
        at: Instant::now(),
    };
    request.body = vec![0; request.header("content-length").map_or(0, |length| length.parse().unwrap())];
    socket.read_exact(&mut request.body).await.ok()?;
    Some(request)
}

/// The head and the body of `reply`.
fn render(reply: &Reply, origin: &str) -> (Vec<u8>, Vec<u8>) {
    let fill = |text: &str| text.replace("{base}", &format!("{origin}/fhir")).replace("{origin}", origin);
    let body = str::from_utf8(&reply.body).map_or_else(|_| reply.body.clone(), |text| fill(text).into_bytes());
    let mut head = format!("HTTP/1.1 {} Scripted\r\n", reply.status);
    for (name, value) in &reply.headers {
        head += &format!("{name}: {}\r\n", fill(value));
    }
    if reply.unsized_body {
        head += "Connection: close\r\n";
    } else if !reply.headers.iter().any(|(name, _)| name.eq_ignore_ascii_case("content-length")) {
        head += &format!("Content-Length: {}\r\n", body.len());
    }
    ((head + "\r\n").into_bytes(), body)
}
