FROM python:3.13-slim

COPY . /source
RUN pip install --no-cache-dir /source \
    && useradd --create-home --uid 1000 maxcut \
    && install -d -o maxcut /data

USER maxcut
WORKDIR /home/maxcut
ENV MAXCUT_HOME=/data
VOLUME /data

EXPOSE 8501
HEALTHCHECK --start-period=30s CMD ["python", "-c", "import urllib.request as web; web.urlopen('http://127.0.0.1:8501/_stcore/health', timeout=5)"]
CMD ["maxcut", "app", "--server.address=0.0.0.0", "--server.headless=true"]
