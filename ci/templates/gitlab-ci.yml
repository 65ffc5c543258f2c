# Checks this repository's answer keys on every push.
# Set the CI/CD variable MYHILL_REPOSITORY to the git URL from which you get myhill.
verify:
  image: debian:12
  before_script:
    - apt-get update -qq && apt-get install -qq -y git ca-certificates
    - git clone --depth 1 "${MYHILL_REPOSITORY:?set this CI/CD variable}" /opt/myhill
    - /opt/myhill/ci/build
  script:
    - /opt/myhill/build/myhill verify . --format junit > answer-keys.xml
  artifacts:
    when: always
    reports:
      junit: answer-keys.xml
