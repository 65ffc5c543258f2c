# Checks this repository's answer keys on every push.
# Set the CI/CD variable MYHILL_REPOSITORY to the git URL from which you get myhill.
.myhill:
  image: debian:12
  before_script:
    - apt-get update -qq && apt-get install -qq -y git ca-certificates
    - git clone --depth 1 "${MYHILL_REPOSITORY:?set this CI/CD variable}" /opt/myhill
    - /opt/myhill/ci/build

verify:
  extends: .myhill
  script:
    - /opt/myhill/build/myhill verify . --format junit > answer-keys.xml
  artifacts:
    when: always
    reports:
      junit: answer-keys.xml

# Publishes the practice site on GitLab Pages. A determined student can recover its targets, so delete
# this job if the assignment is for marks.
pages:
  extends: .myhill
  stage: deploy
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - /opt/myhill/ci/site
    - /opt/myhill/build/myhill site assignment.yaml --out public
  artifacts:
    paths: [public]
