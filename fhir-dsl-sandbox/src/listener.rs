//! The sandbox's thread, which owns the records and speaks HTTP on a loopback port.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io;
use std::net::Ipv4Addr;
use std::rc::Rc;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use bytes::Bytes;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use http_body_util::{BodyExt, Full, LengthLimitError, Limited};
use hyper::body::Incoming;
use hyper::header::{CONTENT_TYPE, ETAG, LAST_MODIFIED, LOCATION};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;
use tokio::sync::oneshot;
use tokio::task::{LocalSet, spawn_local};

use super::database::Database;
use super::error::HttpError;
use super::failure::{FailureKind, InjectedFailure};
use super::login::Login;
use super::message::{Body, FHIR_JSON, MAX_BODY, Response};
use super::received::ReceivedRequest;
use super::routes;
use super::seed::Setup;
use super::time::http_date;

/// A base with a path, as most servers have, so that code that loses the path fails here too.
const BASE_PATH: &str = "/fhir";
/// Room for the deepest JSON that is accepted, in a debug build.
const STACK_SIZE: usize = 16 << 20;

/// What a test and the thread share.
#[derive(Default)]
pub struct Traffic {
    pub received: Vec<ReceivedRequest>,
    /// Each failure with how many more requests it is for.
    pub failures: VecDeque<(usize, InjectedFailure)>,
}

impl Traffic {
    fn record(&mut self, request: ReceivedRequest) -> Option<InjectedFailure> {
        self.received.push(request);
        let (count, failure) = self.failures.pop_front()?;
        if count > 1 {
            self.failures.push_front((count - 1, failure.clone()));
        }
        Some(failure)
    }
}

pub struct Listener {
    url: String,
    pub skipped_files: Vec<std::path::PathBuf>,
    traffic: Arc<Mutex<Traffic>>,
    /// Dropping the sender stops the thread.
    running: Option<(oneshot::Sender<()>, JoinHandle<()>)>,
}

impl Listener {
    /// With `user`, the id of a Patient, it asks for a SMART login.
    pub async fn start(setup: Setup, user: Option<String>) -> Result<Self> {
        let socket = std::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).map_err(cannot_start)?;
        let url = format!("http://{}{BASE_PATH}", socket.local_addr().map_err(cannot_start)?);
        let login =
            user.map(|user| Login::new(url.clone(), user).ok_or_else(|| io::Error::other("no key can be made")));
        let login = login.transpose().map_err(cannot_start)?.map(RefCell::new);
        let traffic = Arc::<Mutex<Traffic>>::default();
        let (report, ready) = oneshot::channel();
        let (stop, stopped) = oneshot::channel();
        let (base, shared) = (url.clone(), traffic.clone());
        let run = move || {
            let started = setup.load(base).and_then(|db| Ok((db, open(socket).map_err(cannot_start)?)));
            match started {
                Err(error) => _ = report.send(Err(error)),
                Ok((db, (runtime, socket))) => {
                    _ = report.send(Ok(db.skipped_files.clone()));
                    let tasks = LocalSet::new();
                    tasks.spawn_local(accept(socket, Rc::new(Server { db: RefCell::new(db), login, traffic: shared })));
                    _ = tasks.block_on(&runtime, stopped);
                }
            }
        };
        let thread = thread::Builder::new().name("fhir-sandbox".to_owned()).stack_size(STACK_SIZE);
        let thread = thread.spawn(run).map_err(cannot_start)?;
        let skipped_files = ready.await.map_err(|closed| cannot_start(io::Error::other(closed)))??;
        Ok(Self { url, skipped_files, traffic, running: Some((stop, thread)) })
    }

    pub fn url(&self) -> &str {
        &self.url
    }

    pub fn traffic(&self) -> MutexGuard<'_, Traffic> {
        self.traffic.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        // Waiting means that the port is closed by the time the test goes on.
        if let Some((stop, thread)) = self.running.take() {
            drop(stop);
            _ = thread.join();
        }
    }
}

fn cannot_start(error: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("the sandbox cannot start: {error}")).with_source(error)
}

fn open(socket: std::net::TcpListener) -> io::Result<(tokio::runtime::Runtime, TcpListener)> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    socket.set_nonblocking(true)?;
    let socket = runtime.block_on(async { TcpListener::from_std(socket) })?;
    Ok((runtime, socket))
}

async fn accept(socket: TcpListener, server: Rc<Server>) {
    loop {
        let Ok((stream, _)) = socket.accept().await else {
            // Out of file descriptors, most likely; some will be closed soon.
            tokio::time::sleep(Duration::from_millis(10)).await;
            continue;
        };
        _ = stream.set_nodelay(true);
        let server = server.clone();
        let service = service_fn(move |request| server.clone().answer(request));
        spawn_local(http1::Builder::new().serve_connection(TokioIo::new(stream), service));
    }
}

struct Server {
    db: RefCell<Database>,
    login: Option<RefCell<Login>>,
    traffic: Arc<Mutex<Traffic>>,
}

impl Server {
    /// An error makes hyper close the connection.
    async fn answer(self: Rc<Self>, request: hyper::Request<Incoming>) -> io::Result<hyper::Response<Full<Bytes>>> {
        let (head, body) = request.into_parts();
        let body = match Limited::new(body, MAX_BODY).collect().await {
            Ok(body) => body.to_bytes(),
            Err(error) if error.is::<LengthLimitError>() => {
                let message = format!("the body is over the sandbox's limit of {} MiB", MAX_BODY >> 20);
                return Ok(self.encode(HttpError::new(StatusCode::PAYLOAD_TOO_LARGE, "too-long", message).into()));
            }
            Err(error) => return Err(io::Error::other(error)),
        };
        let target = head.uri.path_and_query().map_or("/", |target| target.as_str());
        let relative = target.strip_prefix(BASE_PATH).filter(|rest| rest.is_empty() || rest.starts_with(['/', '?']));
        let url = relative.map_or(target, |rest| rest.trim_start_matches('/')).to_owned();
        let received = ReceivedRequest { method: head.method, url, headers: head.headers, body };
        let failure = self.traffic.lock().unwrap_or_else(PoisonError::into_inner).record(received.clone());

        let Some(failure) = failure else { return Ok(self.encode(self.handle(&received))) };
        if failure.after_handling {
            self.handle(&received);
        }
        match failure.kind {
            FailureKind::Status(status) => Ok(self.encode(failure.response(status))),
            FailureKind::Disconnect => Err(io::ErrorKind::ConnectionAborted.into()),
            FailureKind::Hang => std::future::pending().await,
        }
    }

    fn handle(&self, received: &ReceivedRequest) -> Response {
        let mut db = self.db.borrow_mut();
        if received.url.starts_with('/') {
            return HttpError::not_found(format!("the sandbox's base URL is {}", db.base)).into();
        }
        let response = received.read().and_then(|mut request| {
            if request.method == Method::HEAD {
                request.method = Method::GET;
            }
            match self.login.as_ref().map(|login| login.borrow_mut().handle(&request)).transpose()?.flatten() {
                Some(response) => Ok(response),
                None => routes::handle(&mut db, request),
            }
        });
        response.unwrap_or_else(Response::from)
    }

    fn encode(&self, response: Response) -> hyper::Response<Full<Bytes>> {
        let mut head = hyper::Response::builder().status(response.status);
        for (name, value) in response.headers {
            head = head.header(name, value);
        }
        if let Some(version) = &response.version {
            head = head.header(ETAG, version.etag());
            if let Some(date) = http_date(version.updated) {
                head = head.header(LAST_MODIFIED, date);
            }
            if response.has_location {
                head = head.header(LOCATION, format!("{}/{}", self.db.borrow().base, version.location()));
            }
        }
        let body = match response.body {
            Body::Empty => Bytes::new(),
            Body::Bytes(bytes) => bytes,
            Body::Json(json) => {
                head = head.header(CONTENT_TYPE, format!("{FHIR_JSON}; charset=utf-8"));
                json.to_text().into()
            }
        };
        head.body(Full::new(body)).unwrap_or_else(|error| {
            let message = format!("the answer cannot be sent as HTTP: {error}");
            self.encode(HttpError::new(StatusCode::INTERNAL_SERVER_ERROR, "exception", message).into())
        })
    }
}
