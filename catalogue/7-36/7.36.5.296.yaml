format: 1
label: "7.36.5.296"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,1,2,3,3,-3], [-2,3,2,3,-3,0,1], [-1,-1,5,-2,1,-2,0], [-1,2,-1,1,4,-2,3], [-1,3,0,-4,0,3,1], [0,-3,1,1,0,3,4]]
primitive: true
components: ["7.36.5.296"]
transpose: "7.36.5.295"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-6,-4,-1,5,-2,7], columns: [-4,-3,1,5,-7,-2,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
